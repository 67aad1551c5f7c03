package study

import (
	_ "embed"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"text/template"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"github.com/colorbench/colorbench/bench/internal/report"
)

//go:embed wording.tmpl
var wordingText string

var templateFuncs = template.FuncMap{
	"ratio": ratio, "percent": percent, "seconds": report.Seconds, "plural": english.Plural,
	"known":    func(x float64) bool { return !math.IsNaN(x) },
	"series":   func(names []string) string { return english.WordSeries(names, "and") },
	"farBelow": func(a, b float64) bool { return a > 0 && a < b/1.5 }, // a figure that was not measured is 0
}

var (
	wording   = template.Must(template.New("").Funcs(templateFuncs).Parse(wordingText))
	blankLine = regexp.MustCompile(`\n\s*\n`)
)

// paragraphsOf panics on a fault, since the templates are part of the program.
func paragraphsOf(t *template.Template, data any) (paragraphs []string) {
	var text strings.Builder
	if err := t.Execute(&text, data); err != nil {
		panic(err)
	}
	for _, paragraph := range blankLine.Split(text.String(), -1) {
		if words := strings.Fields(paragraph); len(words) > 0 {
			paragraphs = append(paragraphs, strings.Join(words, " "))
		}
	}
	return paragraphs
}

// say fills in one of the templates of wording.tmpl.
func (s *study) say(name string) []string { return paragraphsOf(wording.Lookup(name), facts{s}) }

// why says in a few words why a reproduced statement does not plainly hold today, if the run shows a cause.
func why(f Finding) string {
	if !f.Reproduced.Measured() || !f.Today.Measured() || f.Today.Verdict == Yes {
		return ""
	}
	return strings.Join(paragraphsOf(template.Must(template.New(f.Says).Funcs(templateFuncs).Parse(f.Why)), f), " ")
}

// facts are what wording.tmpl can ask of a run.
type facts struct{ study *study }

func (f facts) Findings() []Finding   { return f.study.findings }
func (f facts) Table1() measuredTable { return f.study.measured1 }
func (f facts) EarlierRule() bool     { return f.study.TieRuleNote() != "" }
func (f facts) Model() *Model         { return &f.study.model }

func (f facts) Today(verdicts ...Verdict) []Finding {
	return where(f.study.findings, func(found Finding) bool { return slices.Contains(verdicts, found.Today.Verdict) })
}

func (f facts) comparisons(verdicts ...Verdict) []Finding {
	return where(f.study.findings, func(found Finding) bool {
		return !found.IsShare() && slices.Contains(verdicts, found.Reproduced.Verdict)
	})
}

func (f facts) Compared() []Finding {
	return f.comparisons(Yes, DirectionOnly, No)
}
func (f facts) SameDirection() []Finding {
	return f.comparisons(Yes, DirectionOnly)
}
func (f facts) WithinTwo() []Finding     { return f.comparisons(Yes) }
func (f facts) NotReproduced() []Finding { return f.comparisons(NotMeasured) }

// Timed counts the times of 100 ms or more in Table 1 that the model has within a factor of 2.
func (f facts) Timed() Share {
	return AgreementOf(f.study.model.Cells(ModelCell.InTable1)).LongTime
}

// Misses counts the cells of a kind that were run and disagree with the paper, on the named graphs or on all.
func (f facts) Misses(kind CellKind, graphs ...string) int {
	return len(f.study.model.Cells(func(c ModelCell) bool {
		return c.Kind() == kind && c.Disagrees() && (len(graphs) == 0 || slices.Contains(graphs, c.Graph))
	}))
}

// Tighter names the graphs on which the run proves a bound that the Pentium II could not.
func (f facts) Tighter() (labels []string) {
	for _, g := range f.study.model.Reach.Tighter() {
		labels = append(labels, f.study.Label(g.Graph))
	}
	return labels
}

// BacktrackingSlipped reports that BT's timed refutations of le450_25a all imply a cost that fits only one k lower.
func (f facts) BacktrackingSlipped() bool {
	const usual = 300 // ns for a unit of work, at the least
	onGraph := where(f.study.model.Backtracking, func(c BacktrackingCost) bool { return c.Graph == "le450_25a" })
	return len(where(onGraph, func(c BacktrackingCost) bool {
		return c.Work*usual/2 > c.Printed.Max.Nanoseconds() && c.OneLower > usual
	})) == max(len(onGraph), 1)
}

func where[T any](all []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(x T) bool { return !keep(x) })
}

// significant rounds to so many digits, and groups the thousands.
func significant(x float64, digits int) string {
	if math.IsNaN(x) {
		return noFigure
	}
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64)
	return humanize.Commaf(x)
}

// ratio has two digits, as in 0.91, 7.0 and 1,300.
func ratio(x float64) string {
	if x < 9.95 {
		return fmt.Sprintf("%#.2g", x)
	}
	return significant(x, 2)
}

// percent never rounds to all or none.
func percent(share float64) string {
	if share > 0 && share < 0.005 || share < 1 && share >= 0.995 {
		return fmt.Sprintf("%.2f %%", 100*share)
	}
	return fmt.Sprintf("%.0f %%", 100*share)
}
