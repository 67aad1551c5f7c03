package agreementsection

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/agreement"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

const mostListed = 12

func (c comparison) summary(title string, pairs []agreement.Pair) table.Table {
	t := table.Table{
		Title: c.name + ": " + title, LeftColumns: 1,
		Header: []string{"cells", "same verdict", "also over the limit", "also within it", "timed cells", "rank correlation", "speed-up", "95 % interval"},
		Notes:  []string{basis(pairs)},
	}
	add := func(name string, rule bool, keep func(agreement.Pair) bool) {
		kept := agreement.Where(pairs, keep)
		if len(kept) == 0 {
			return
		}
		f := agreement.Measure(kept, c.Limit)
		t.Rows = append(t.Rows, table.Row{Section: rule, Cells: table.Cells(name, withUndecided(f.Verdicts), withUndecided(f.Over),
			withUndecided(f.Within), strconv.Itoa(f.Timed), twoDecimals(f.Correlation), rounded(f.SpeedUp.Value), intervalText(f.SpeedUp))})
	}
	add("all", false, func(agreement.Pair) bool { return true })
	add("paper's time 1 s or more", false, func(p agreement.Pair) bool { return p.Printed.Max >= time.Second })
	var variants []string
	for _, p := range pairs {
		if name := p.Key.Solver; !slices.Contains(variants, name) {
			add(name, len(variants) == 0, func(p agreement.Pair) bool { return p.Key.Solver == name })
			variants = append(variants, name)
		}
	}
	return t
}

func (c comparison) disagreements(title string, pairs []agreement.Pair) table.Table {
	gaps := c.Gaps(pairs)
	listed := gaps[:min(len(gaps), mostListed)]
	t := table.Table{
		Title: c.name + ": " + title, LeftColumns: 3,
		Header: []string{"graph", "k", "variant", "paper, ms", "ours, ms", "nodes", "ours against expected"},
		Notes: []string{fmt.Sprintf("Expected is the paper's time divided by the mean speed-up on the paper's own graphs, %s. "+
			"Cells that differ from it by a factor of %d or more: %d, of which %d shown. "+
			"“At least” marks a gap that a bound forces: a 0 (under %d ms), an X, a range or a timeout.",
			rounded(c.Overall.SpeedUp.Value), agreement.NotableFactor, len(gaps), len(listed), paper.Tick.Milliseconds())},
	}
	for _, g := range listed {
		text := rounded(g.Factor) + "× " + g.Direction
		if !g.Timed() {
			text = "at least " + text
		}
		t.Rows = append(t.Rows, row(names(g.Pair), []string{g.Printed.String()}, outcome(g.Ours), []string{text}))
	}
	return t
}

func (c comparison) contradicted() table.Table {
	t := table.Table{Title: c.name + ": verdicts that differ", LeftColumns: 3, Header: []string{"graph", "k", "variant", "paper", "ours"}}
	for _, p := range c.Pairs {
		if p.SameVerdict() || !p.Ours.Status.Finished() && p.Ours.Status != record.Wrong {
			continue
		}
		theirs := map[bool]string{true: "Y", false: "N"}[p.Colorable]
		if p.Key.K == 0 {
			theirs = strconv.Itoa(p.Chromatic)
		}
		ours := map[record.Status]string{record.Colorable: "Y", record.Uncolorable: "N", record.Optimal: strconv.Itoa(p.Ours.Upper), record.Wrong: "failed its check"}
		t.Rows = append(t.Rows, row(names(p), []string{theirs, ours[p.Ours.Status]}))
	}
	return t
}

func (c comparison) unfinished() table.Table {
	t := table.Table{
		Title: c.name + ": every X cell", LeftColumns: 3,
		Header: []string{"graph", "k", "variant", "classic, ms", "classic, nodes", "tuned, ms", "tuned, nodes"},
		Notes:  []string{"Both engines use the paper's symmetry and walk the same tree. > marks a timeout at that limit, beside the nodes visited by then."},
	}
	for _, p := range agreement.Where(c.Pairs, agreement.Pair.Interrupted) {
		t.Rows = append(t.Rows, row(names(p), outcome(p.Ours), outcome(p.Tuned)))
	}
	return t
}

func row(fields ...[]string) table.Row {
	return table.Row{Cells: table.Cells(slices.Concat(fields...)...)}
}

func known(x float64) bool { return !math.IsNaN(x) }
