// Package agreement sets a run's records beside the paper's Tables 1 and 3: verdicts,
// timeouts, ranks and speed-up. It sits between the records and the report, which shows its sections.
package agreement

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper"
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

// A comparison is one source beside our runs.
type comparison struct {
	source
	pairs, real, standIns []pair
	limit                 float64 // the paper's limit over the speed-up on real graphs, in seconds
	overall               figures // on real graphs
}

// Sections compares the records with each of the two tables of which they
// hold a cell. It returns nothing for a suite other than the paper's.
func Sections(r *record.Results) []section.Section {
	if r.Manifest.Suite != paper.Suite {
		return nil
	}
	all := pairUp(r)
	var sections []section.Section
	for _, s := range sources {
		c := newComparison(s, all)
		if slices.ContainsFunc(c.pairs, func(p pair) bool { return p.ours.Status != "" }) {
			sections = append(sections, c.section())
		}
	}
	return sections
}

func newComparison(s source, all []pair) comparison {
	c := comparison{source: s, pairs: where(all, func(p pair) bool { return p.Key.Experiment == s.experiment })}
	c.real, c.standIns = where(c.pairs, pair.real), where(c.pairs, func(p pair) bool { return p.standIn })
	c.limit = paper.Limit.Seconds() / meanSpeedUp(c.real).value
	c.overall = measure(c.real, c.limit)
	return c
}

func (c comparison) section() section.Section {
	standIns := c.summary("agreement on stand-in graphs", c.standIns)
	standIns.Notes = append(standIns.Notes, "The paper never published these graphs. The stand-ins were made to have its chromatic numbers, "+
		"so equal verdicts are no evidence, and a ratio of times compares two different graphs. They enter no headline figure.")
	filled := func(tables ...table.Table) []table.Table {
		return where(tables, func(t table.Table) bool { return len(t.Rows) > 0 })
	}
	return section.Section{
		ID: "agreement-" + c.id, Title: c.name + " against the " + paper.Machine, Headline: c.headline(),
		Paragraphs: where([]string{c.coverage(), c.timeouts(), c.finishedX("the paper's own graphs", c.real), c.finishedX("stand-ins", c.standIns)},
			func(text string) bool { return text != "" }),
		Tables: filled(c.contradicted(), c.summary("agreement on the paper's own graphs", c.real), standIns,
			c.disagreements("the cells that disagree most", c.real)),
		Details: filled(c.disagreements("the stand-in cells that disagree most", c.standIns), c.unfinished()),
		Macros:  c.macros(),
	}
}

func (c comparison) headline() string {
	f := c.overall
	if f.verdicts.decided == 0 {
		return c.name + ": no cell on the paper's own graphs has finished, so there is nothing to compare yet."
	}
	text := fmt.Sprintf("%s, on the paper's own graphs: the verdict is the paper's in %v decided cells", c.name, f.verdicts)
	if f.verdicts.undecided > 0 {
		text += fmt.Sprintf(" (%d more undecided)", f.verdicts.undecided)
	}
	if f.timed > 0 {
		text += fmt.Sprintf("; over %s with both times, the speed-up is %s×", cellCount(f.timed), rounded(f.speedUp.value))
	}
	if known(f.speedUp.low) {
		text += " (95 % interval " + f.speedUp.interval() + ")"
	}
	if known(f.correlation) {
		text += " and the rank correlation " + twoDecimals(f.correlation)
	}
	if n := len(where(c.real, func(p pair) bool { return p.leftOut() == timedOut })); n > 0 && f.timed > 0 {
		text += ", leaving out " + cellCount(n) + " that the paper timed and that timed out here"
	}
	return strings.TrimSpace(text + ". " + c.caveat)
}

func (c comparison) coverage() string {
	total := len(where(PublishedCells(), func(p Published) bool { return p.Key.Experiment == c.experiment }))
	return fmt.Sprintf("%s has %d cells, and this run has the graphs for %d. Our times are the classic engine's, with the paper's symmetry. %s "+
		"The paper's 0 means under one %d ms tick, and its X and our timeouts are lower bounds; none of them is used as a time. "+
		"Rank correlation is Spearman's. The speed-up is the geometric mean of the paper's time over ours, and covers machine, compiler and program together; "+
		"its interval treats the cells of one graph as one cluster.",
		c.name, total, len(c.pairs), c.method, paper.Tick.Milliseconds())
}

func (c comparison) timeouts() string {
	if !known(c.limit) {
		return "No cell on the paper's own graphs has a time on both sides, so its 10-minute limit cannot be scaled and timeout agreement is undecided."
	}
	f := c.overall
	text := fmt.Sprintf("For timeout agreement the paper's 10 minutes are divided by the measured speed-up of %s, which gives a limit of %s s here.",
		rounded(f.speedUp.value), rounded(c.limit))
	for _, side := range []struct {
		name string
		tally
	}{{"over", f.over}, {"within", f.within}} {
		if total := side.decided + side.undecided; total > 0 {
			text += fmt.Sprintf(" Of the paper's %s %s its limit on its own graphs, ours is %s the scaled limit in %d, on the other side in %d, and undecided in %d.",
				cellCount(total), side.name, side.name, side.agree, side.decided-side.agree, side.undecided)
		}
	}
	return text + " A cell that timed out at a shorter limit than that, failed or was not run is undecided, and never counts as agreement."
}

// finished counts the X cells that each engine finished, and those that it ran.
func finished(pairs []pair) (classic, tuned tally) {
	for _, p := range where(pairs, pair.interrupted) {
		classic.add(p.ours.Status != "", p.ours.Status.Finished())
		tuned.add(p.tuned.Status != "", p.tuned.Status.Finished())
	}
	return classic, tuned
}

func (c comparison) finishedX(graphs string, pairs []pair) string {
	classic, tuned := finished(pairs)
	total := classic.decided + classic.undecided
	if total == 0 {
		return ""
	}
	phrase := func(t tally) string {
		if t.decided == 0 {
			return "was run on none"
		}
		return fmt.Sprintf("finished %d of the %d that it ran", t.agree, t.decided)
	}
	return fmt.Sprintf("The paper's X covers %s that we run on %s. Within this run's limits the classic engine %s, and the tuned engine %s.",
		cellCount(total), graphs, phrase(classic), phrase(tuned))
}

// macros defines every name whatever the data, so that a document that uses them still compiles.
func (c comparison) macros() []section.Macro {
	f := c.overall
	classic, tuned := finished(c.real)
	var macros []section.Macro
	for _, m := range [][2]string{
		{"VerdictsAgreeing", strconv.Itoa(f.verdicts.agree)}, {"VerdictsDecided", strconv.Itoa(f.verdicts.decided)},
		{"TimedCells", strconv.Itoa(f.timed)}, {"RankCorrelation", twoDecimals(f.correlation)},
		{"SpeedUp", rounded(f.speedUp.value)}, {"SpeedUpLow", rounded(f.speedUp.low)}, {"SpeedUpHigh", rounded(f.speedUp.high)},
		{"ScaledLimitSeconds", rounded(c.limit)},
		{"OverLimitAgreeing", strconv.Itoa(f.over.agree)}, {"OverLimitDecided", strconv.Itoa(f.over.decided)},
		{"WithinLimitAgreeing", strconv.Itoa(f.within.agree)}, {"WithinLimitDecided", strconv.Itoa(f.within.decided)},
		{"XFinishedClassic", strconv.Itoa(classic.agree)}, {"XFinishedTuned", strconv.Itoa(tuned.agree)},
	} {
		macros = append(macros, section.Macro{Name: c.macro + m[0], Value: m[1]})
	}
	return macros
}
