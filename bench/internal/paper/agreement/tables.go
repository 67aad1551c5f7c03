package agreement

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

const (
	mostListed = 12
	// A cell is listed once it lies this many times from the mean speed-up.
	notableFactor = 2
)

func (c comparison) summary(title string, pairs []pair) table.Table {
	t := table.Table{
		Title: c.name + ": " + title, LeftColumns: 1,
		Header: []string{"cells", "same verdict", "also over the limit", "also within it", "timed cells", "rank correlation", "speed-up", "95 % interval"},
		Notes:  []string{basis(pairs)},
	}
	add := func(name string, rule bool, keep func(pair) bool) {
		kept := where(pairs, keep)
		if len(kept) == 0 {
			return
		}
		f := measure(kept, c.limit)
		t.Rows = append(t.Rows, table.Row{Section: rule, Cells: table.Cells(name, f.verdicts.withUndecided(), f.over.withUndecided(),
			f.within.withUndecided(), strconv.Itoa(f.timed), twoDecimals(f.correlation), rounded(f.speedUp.value), f.speedUp.interval())})
	}
	add("all", false, func(pair) bool { return true })
	add("paper's time 1 s or more", false, func(p pair) bool { return p.time.Max >= time.Second })
	var variants []string
	for _, p := range pairs {
		if name := p.Key.Solver; !slices.Contains(variants, name) {
			add(name, len(variants) == 0, func(p pair) bool { return p.Key.Solver == name })
			variants = append(variants, name)
		}
	}
	return t
}

// A gap is how far a pair must lie from the mean speed-up.
type gap struct {
	pair
	factor    float64
	direction string
}

func (c comparison) gaps(pairs []pair) []gap {
	var gaps []gap
	for _, p := range pairs {
		s, mean := p.speedUp(), c.overall.speedUp.value
		if factor := s.low / mean; factor >= notableFactor {
			gaps = append(gaps, gap{p, factor, "faster"})
		} else if factor := mean / s.high; factor >= notableFactor {
			gaps = append(gaps, gap{p, factor, "slower"})
		}
	}
	slices.SortStableFunc(gaps, func(a, b gap) int { return cmp.Compare(b.factor, a.factor) })
	return gaps
}

func (c comparison) disagreements(title string, pairs []pair) table.Table {
	gaps := c.gaps(pairs)
	listed := gaps[:min(len(gaps), mostListed)]
	t := table.Table{
		Title: c.name + ": " + title, LeftColumns: 3,
		Header: []string{"graph", "k", "variant", "paper, ms", "ours, ms", "nodes", "ours against expected"},
		Notes: []string{fmt.Sprintf("Expected is the paper's time divided by the mean speed-up on the paper's own graphs, %s. "+
			"Cells that differ from it by a factor of %d or more: %d, of which %d shown. "+
			"“At least” marks a gap that a bound forces: a 0 (under %d ms), an X, a range or a timeout.",
			rounded(c.overall.speedUp.value), notableFactor, len(gaps), len(listed), paper.Tick.Milliseconds())},
	}
	for _, g := range listed {
		text := rounded(g.factor) + "× " + g.direction
		if !g.timed() {
			text = "at least " + text
		}
		t.Rows = append(t.Rows, row(g.names(), []string{g.time.String()}, outcome(g.ours), []string{text}))
	}
	return t
}

func (c comparison) contradicted() table.Table {
	t := table.Table{Title: c.name + ": verdicts that differ", LeftColumns: 3, Header: []string{"graph", "k", "variant", "paper", "ours"}}
	for _, p := range c.pairs {
		if p.sameVerdict() || !p.ours.Status.Finished() && p.ours.Status != record.Wrong {
			continue
		}
		theirs := map[bool]string{true: "Y", false: "N"}[p.colorable]
		if p.Key.K == 0 {
			theirs = strconv.Itoa(p.chromatic)
		}
		ours := map[record.Status]string{record.Colorable: "Y", record.Uncolorable: "N", record.Optimal: strconv.Itoa(p.ours.Upper), record.Wrong: "failed its check"}
		t.Rows = append(t.Rows, row(p.names(), []string{theirs, ours[p.ours.Status]}))
	}
	return t
}

func (c comparison) unfinished() table.Table {
	t := table.Table{
		Title: c.name + ": every X cell", LeftColumns: 3,
		Header: []string{"graph", "k", "variant", "classic, ms", "classic, nodes", "tuned, ms", "tuned, nodes"},
		Notes:  []string{"Both engines use the paper's symmetry and walk the same tree. > marks a timeout at that limit, beside the nodes visited by then."},
	}
	for _, p := range where(c.pairs, pair.interrupted) {
		t.Rows = append(t.Rows, row(p.names(), outcome(p.ours), outcome(p.tuned)))
	}
	return t
}

func row(fields ...[]string) table.Row {
	return table.Row{Cells: table.Cells(slices.Concat(fields...)...)}
}

func known(x float64) bool { return !math.IsNaN(x) }
