package study

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func read(t *testing.T, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func wantSaid(t *testing.T, page, sentence string) {
	t.Helper()
	if !strings.Contains(oneLine(read(t, root+page)), sentence) {
		t.Errorf("%s does not say %q", page, sentence)
	}
}

func TestTheREADMEsGoExampleIsOneThatRuns(t *testing.T) {
	_, code, _ := strings.Cut(read(t, root+"README.md"), "```go\n")
	code, _, _ = strings.Cut(code, "```")
	if code == "" {
		t.Fatal("the README has no Go example")
	}
	wantSaid(t, "example_test.go", oneLine(strings.Replace(code, "exams.csv", "instances/testdata/exams.csv", 1)))
}

var number = regexp.MustCompile(`\d[\d.,]*(×| %)`)

// The README may word its rows as it likes, but their verdicts and figures are the reference's.
func TestTheREADMEsFindingsAreTheReferences(t *testing.T) {
	readme, rows := read(t, root+"README.md"), regexp.MustCompile(`(?m)^\| \d\\?\. .*\|$`)
	quoted, reported := rows.FindAllString(readme, -1), rows.FindAllString(string(referenceReport(t)["findings.md"]), -1)
	if len(quoted) != len(reported) || len(quoted) == 0 {
		t.Fatalf("the README has %d findings, and the reference %d", len(quoted), len(reported))
	}
	facts := func(row string) (all []string) {
		for _, cell := range strings.Split(row, "|")[3:5] {
			all = append(all, strings.Trim(strings.Split(cell, ",")[0], " *"))
		}
		return append(all, number.FindAllString(row, -1)...)
	}
	for i := range quoted {
		if got, want := facts(quoted[i]), facts(reported[i]); !slices.Equal(got, want) {
			t.Errorf("finding %d: the README has %q, and the reference %q", i+1, got, want)
		}
	}
}

// quotedFigures are the figures that each page quotes, with the report's macros in braces.
var quotedFigures = map[string][]string{
	"README.md": {"{ModelWithin} of {ModelJudged}"},
	"docs/findings.md": {
		"{TableOneVerdictsAgreeing} of the {TableOneVerdictsDecided}", "{TableOneSpeedUp} times", "{TableOneSpeedUpLow}–{TableOneSpeedUpHigh}", "{TableOneSpeedUpTuned} times",
		"{ConfirmedVerdicts} of the sweep's {SweepVerdicts}", "{ModelTimeoutsWithMoreWork} of the {ModelTimeouts}",
	},
	"docs/model.md": {"{ModelWithin} of the {ModelRefutations}", "factor of {ModelMedianError}", "correlation {ModelRankCorrelation}"},
}

func TestThePagesQuoteTheReferencesFigures(t *testing.T) {
	var values []string
	for _, m := range regexp.MustCompile(`\\cb(\w+)\}\{(.*)\}`).FindAllStringSubmatch(read(t, folder+"/macros.tex"), -1) {
		values = append(values, "{"+m[1]+"}", m[2])
	}
	for page, figures := range quotedFigures {
		for _, figure := range figures {
			wantSaid(t, page, strings.NewReplacer(values...).Replace(figure))
		}
	}
}

// released-macros.txt has the names of every release so far, and only ever grows.
func TestEveryReleasedMacroIsStillDefined(t *testing.T) {
	macros := read(t, folder+"/macros.tex")
	for name := range strings.FieldsSeq(read(t, "testdata/released-macros.txt")) {
		if !strings.Contains(macros, `\newcommand{\`+name+"}") {
			t.Errorf("%s is gone", name)
		}
	}
}
