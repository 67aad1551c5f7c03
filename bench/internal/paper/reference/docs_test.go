package reference

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper/paperreport/claimsection"
	"github.com/colorbench/colorbench/bench/internal/paper/pentium"
	"github.com/colorbench/colorbench/bench/internal/report"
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

var (
	bold      = regexp.MustCompile(`\*\*(.*?)\*\*`)
	qualifier = regexp.MustCompile(`(roughly |at least |at most |not clearly |[\d.,])$`)
	figure    = regexp.MustCompile(`\d(×| %| times)`)
)

// The README sets each finding's figures in bold, in the report's own words and order.
func TestTheREADMEsFindingsAreTheReferences(t *testing.T) {
	readme := read(t, root+"README.md")
	for _, claim := range claimsection.All(reference(t)) {
		line := regexp.MustCompile(fmt.Sprintf(`(?m)^\| %d\. .* \|$`, claim.Number)).FindString(readme)
		cells := strings.Split(strings.Trim(line, "| "), " | ")
		if len(cells) != 2+len(claim.Judgements) {
			t.Fatalf("claim %d has the row %q", claim.Number, line)
		}
		for i, j := range claim.Judgements {
			want := string(j.Verdict)
			if j.OnThreshold {
				want += " †"
			}
			if cells[2+i] != want {
				t.Errorf("claim %d %s: the README has %q, and the reference %q", claim.Number, j.Setting.Name, cells[2+i], want)
			}
		}
		quoted := bold.FindAllStringSubmatch(cells[1], -1)
		if len(quoted) == 0 || figure.MatchString(bold.ReplaceAllString(cells[1], "")) {
			t.Errorf("claim %d needs a figure, and all its figures in bold: %s", claim.Number, cells[1])
		}
		rest := claim.Section.Paragraphs[0]
		for _, words := range quoted {
			before, after, found := strings.Cut(rest, words[1])
			if rest = after; !found || qualifier.MatchString(before) {
				t.Errorf("claim %d: the README has %q, and the reference %q", claim.Number, words[1], claim.Section.Paragraphs[0])
				break
			}
		}
	}
}

// quotedFigures are sentences of each page, with the report's macros in braces.
var quotedFigures = map[string][]string{
	"README.md": {
		"in {TableOneVerdictsAgreeing} of the {TableOneVerdictsDecided} cells",
		"in {ModelRefutations} cells, and the size of our searches predicts {ModelWithin} of the {ModelJudged} times",
	},
	"docs/findings.md": {
		"{TableOneSpeedUp} times shorter than the Pentium II's (95 % interval {TableOneSpeedUpLow}–{TableOneSpeedUpHigh}; rank correlation {TableOneRankCorrelation})",
		"confirms {ConfirmedVerdicts} of the sweep's {SweepVerdicts} answers, and answers all {AnsweredX} cells",
		"{ModelTimeoutsWithMoreWork} of the {ModelTimeouts} remaining timeouts",
		"Of the {ModelXPrinted} X cells of the six variants, {ModelXPredicted} come out as X, {ModelXMissed} do not, and {ModelXOpen} are open",
	},
	"docs/model.md": {
		"predict {ModelWithin} of the {ModelRefutations} refutations",
		"| BT-FC1, BT-FC2 | {ModelNsOneKey} | | BT-FC3, BT-FC4 | {ModelNsTwoKeys} | | BT-L1, BT-L4 | {ModelNsLookAhead} |",
		"a factor of {ModelMedianError}, and Spearman's rank correlation {ModelRankCorrelation}.",
	},
}

func TestThePagesQuoteTheReferencesFigures(t *testing.T) {
	var values []string
	for _, m := range regexp.MustCompile(`\\cb(\w+)\}\{(.*)\}`).FindAllStringSubmatch(read(t, folder+"/macros.tex"), -1) {
		values = append(values, "{"+m[1]+"}", m[2])
	}
	for page, sentences := range quotedFigures {
		for _, sentence := range sentences {
			wantSaid(t, page, strings.NewReplacer(values...).Replace(sentence))
		}
	}
	timeouts := "|---|--:|--:|--:|--:| "
	for _, at := range pentium.Fit(reference(t)).Timeouts {
		timeouts += fmt.Sprintf("| %s | %d | %d | %d | %d | ", report.Seconds(at.Limit), at.Total(), at.More, at.Less, at.Unknown)
		if at.Limit == time.Minute {
			wantSaid(t, "docs/findings.md", fmt.Sprintf("the %d timeouts at 60 s", at.Total()))
		}
	}
	wantSaid(t, "docs/findings.md", timeouts+"Those")
}

func TestTheREADMEsGoExampleIsOneThatRuns(t *testing.T) {
	_, code, _ := strings.Cut(read(t, root+"README.md"), "```go\n")
	code, _, _ = strings.Cut(code, "```")
	if code == "" {
		t.Fatal("the README has no Go example")
	}
	wantSaid(t, "example_test.go", oneLine(strings.Replace(code, "exams.csv", "instances/testdata/exams.csv", 1)))
}
