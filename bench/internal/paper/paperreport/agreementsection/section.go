// Package agreementsection words what package agreement finds: a section of the paper's report for each of Tables 1 and 3.
package agreementsection

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/agreement"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// A source is one of the paper's tables of times.
type source struct{ name, id, macro, experiment, caveat, method string }

var sources = []source{
	{"Table 1", "table1", "TableOne", paper.Sweep,
		"The details that the paper leaves out were chosen against Table 1, so this agreement is a fit, not a test.",
		"A row for several k is compared once: a closed range at its highest k and its longest time, an open one at its lowest k. " +
			"Each cell's verdict is set against its row's Y or N. The one published time above 10 minutes counts as over the limit."},
	{"Table 3", "table3", "TableThree", paper.Optimal, "",
		"The verdict is the chromatic number. The inferred details of the search were chosen against Table 1, so these times are nearer to a test, " +
			"though BT-FC2-min's step of one colour was inferred from them."},
}

// A comparison is a comparison with the words for its table.
type comparison struct {
	source
	agreement.Comparison
}

// Sections has one for each of the two tables of which the records hold a cell.
func Sections(r *record.Results) []section.Section {
	var sections []section.Section
	for _, s := range sources {
		c := comparison{s, agreement.Compare(r, s.experiment)}
		if slices.ContainsFunc(c.Pairs, func(p agreement.Pair) bool { return p.Ours.Status != "" }) {
			sections = append(sections, c.section())
		}
	}
	return sections
}

func (c comparison) section() section.Section {
	standIns := c.summary("agreement on stand-in graphs", c.StandIns)
	standIns.Notes = append(standIns.Notes, "The paper never published these graphs. The stand-ins were made to have its chromatic numbers, "+
		"so equal verdicts are no evidence, and a ratio of times compares two different graphs. They enter no headline figure.")
	filled := func(tables ...table.Table) []table.Table {
		return agreement.Where(tables, func(t table.Table) bool { return len(t.Rows) > 0 })
	}
	return section.Section{
		ID: "agreement-" + c.id, Title: c.name + " against the " + paper.Machine, Headline: c.headline(),
		Paragraphs: agreement.Where([]string{c.coverage(), c.timeouts(), c.finishedX("the paper's own graphs", c.Real), c.finishedX("stand-ins", c.StandIns)},
			func(text string) bool { return text != "" }),
		Tables: filled(c.contradicted(), c.summary("agreement on the paper's own graphs", c.Real), standIns,
			c.disagreements("the cells that disagree most", c.Real)),
		Details: filled(c.disagreements("the stand-in cells that disagree most", c.StandIns), c.unfinished()),
		Macros:  c.macros(),
	}
}

func (c comparison) headline() string {
	f := c.Overall
	if f.Verdicts.Decided == 0 {
		return c.name + ": no cell on the paper's own graphs has finished, so there is nothing to compare yet."
	}
	text := fmt.Sprintf("%s, on the paper's own graphs: the verdict is the paper's in %v decided cells", c.name, tallyText(f.Verdicts))
	if f.Verdicts.Undecided > 0 {
		text += fmt.Sprintf(" (%d more undecided)", f.Verdicts.Undecided)
	}
	if f.Timed > 0 {
		text += fmt.Sprintf("; over %s with both times, the speed-up is %s×", cellCount(f.Timed), rounded(f.SpeedUp.Value))
	}
	if known(f.SpeedUp.Low) {
		text += " (95 % interval " + intervalText(f.SpeedUp) + ")"
	}
	if known(f.Correlation) {
		text += " and the rank correlation " + twoDecimals(f.Correlation)
	}
	if n := len(agreement.Where(c.Real, func(p agreement.Pair) bool { return p.LeftOut() == agreement.TimedOut })); n > 0 && f.Timed > 0 {
		text += ", leaving out " + cellCount(n) + " that the paper timed and that timed out here"
	}
	return strings.TrimSpace(text + ". " + c.caveat)
}

func (c comparison) coverage() string {
	total := len(agreement.Where(agreement.PublishedCells(), func(p agreement.Published) bool { return p.Key.Experiment == c.experiment }))
	return fmt.Sprintf("%s has %d cells, and this run has the graphs for %d. Our times are the classic engine's, with the paper's symmetry. %s "+
		"The paper's 0 means under one %d ms tick, and its X and our timeouts are lower bounds; none of them is used as a time. "+
		"Rank correlation is Spearman's. The speed-up is the geometric mean of the paper's time over ours, and covers machine, compiler and program together; "+
		"its interval treats the cells of one graph as one cluster.",
		c.name, total, len(c.Pairs), c.method, paper.Tick.Milliseconds())
}

func (c comparison) timeouts() string {
	if !known(c.Limit) {
		return "No cell on the paper's own graphs has a time on both sides, so its 10-minute limit cannot be scaled and timeout agreement is undecided."
	}
	f := c.Overall
	text := fmt.Sprintf("For timeout agreement the paper's 10 minutes are divided by the measured speed-up of %s, which gives a limit of %s s here.",
		rounded(f.SpeedUp.Value), rounded(c.Limit))
	for _, side := range []struct {
		name string
		agreement.Tally
	}{{"over", f.Over}, {"within", f.Within}} {
		if total := side.Decided + side.Undecided; total > 0 {
			text += fmt.Sprintf(" Of the paper's %s %s its limit on its own graphs, ours is %s the scaled limit in %d, on the other side in %d, and undecided in %d.",
				cellCount(total), side.name, side.name, side.Agree, side.Decided-side.Agree, side.Undecided)
		}
	}
	return text + " A cell that timed out at a shorter limit than that, failed or was not run is undecided, and never counts as agreement."
}

func (c comparison) finishedX(graphs string, pairs []agreement.Pair) string {
	classic, tuned := agreement.FinishedXCells(pairs)
	total := classic.Decided + classic.Undecided
	if total == 0 {
		return ""
	}
	phrase := func(t agreement.Tally) string {
		if t.Decided == 0 {
			return "was run on none"
		}
		return fmt.Sprintf("finished %d of the %d that it ran", t.Agree, t.Decided)
	}
	return fmt.Sprintf("The paper's X covers %s that we run on %s. Within this run's limits the classic engine %s, and the tuned engine %s.",
		cellCount(total), graphs, phrase(classic), phrase(tuned))
}

// macros defines every name whatever the data, so that a document that uses them still compiles.
func (c comparison) macros() []section.Macro {
	f := c.Overall
	classic, tuned := agreement.FinishedXCells(c.Real)
	var macros []section.Macro
	for _, m := range [][2]string{
		{"VerdictsAgreeing", strconv.Itoa(f.Verdicts.Agree)}, {"VerdictsDecided", strconv.Itoa(f.Verdicts.Decided)},
		{"TimedCells", strconv.Itoa(f.Timed)}, {"RankCorrelation", twoDecimals(f.Correlation)},
		{"SpeedUp", rounded(f.SpeedUp.Value)}, {"SpeedUpLow", rounded(f.SpeedUp.Low)}, {"SpeedUpHigh", rounded(f.SpeedUp.High)},
		{"ScaledLimitSeconds", rounded(c.Limit)},
		{"OverLimitAgreeing", strconv.Itoa(f.Over.Agree)}, {"OverLimitDecided", strconv.Itoa(f.Over.Decided)},
		{"WithinLimitAgreeing", strconv.Itoa(f.Within.Agree)}, {"WithinLimitDecided", strconv.Itoa(f.Within.Decided)},
		{"XFinishedClassic", strconv.Itoa(classic.Agree)}, {"XFinishedTuned", strconv.Itoa(tuned.Agree)},
	} {
		macros = append(macros, section.Macro{Name: c.macro + m[0], Value: m[1]})
	}
	return macros
}
