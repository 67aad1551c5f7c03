package agreement

import (
	"cmp"
	"math"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// A pair is a published cell with our runs of it. A cell that was not run has no status.
type pair struct {
	Published
	ours, tuned record.Cell
	standIn     bool
}

func pairUp(r *record.Results) []pair {
	published := PublishedCells()
	wanted := map[record.Key]bool{}
	for _, p := range published {
		wanted[p.Key], wanted[tunedKey(p.Key)] = true, true
	}
	rows := where(r.Rows, func(row record.Row) bool { return wanted[row.Key] })
	// Which row speaks for a cell must not depend on how a spreadsheet sorted them.
	slices.SortFunc(rows, func(a, b record.Row) int {
		return cmp.Or(cmp.Compare(a.Limit, b.Limit), cmp.Compare(a.Status, b.Status), cmp.Compare(a.Nodes, b.Nodes), cmp.Compare(a.Upper, b.Upper))
	})
	cells := record.Summarize(rows)
	var pairs []pair
	for _, p := range published {
		if g, ok := r.Manifest.Graph(p.Key.Graph); ok {
			pairs = append(pairs, pair{p, cells[p.Key], cells[tunedKey(p.Key)], g.StandIn})
		}
	}
	return pairs
}

func tunedKey(key record.Key) record.Key {
	key.Experiment, key.Engine = paper.Unfinished, paper.WellImplemented.Engine
	if key.K == 0 {
		key.Experiment = paper.UnfinishedOptimal
	}
	return key
}

func where[T any](all []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(x T) bool { return !keep(x) })
}

func (p pair) real() bool { return !p.standIn }

func (p pair) interrupted() bool { return p.time.Kind == paper.Interrupted }

func (p pair) sameVerdict() bool {
	if p.Key.K == 0 {
		return p.ours.Status == record.Optimal && p.ours.Upper == p.chromatic
	}
	return p.ours.Status.Finished() && (p.ours.Status == record.Colorable) == p.colorable
}

// The reasons for which a pair gives no ratio of times. Each pair has the first that applies.
const (
	illegible    = "illegible in the paper"
	interrupted  = "X in the paper"
	unplaced     = "a range of times in the paper that belongs to no one k"
	underOneTick = "0 in the paper"
	notRun       = "not run here"
	timedOut     = "timed out here"
	failed       = "failed here"
	tooQuick     = "too quick for our clock"
)

var reasons = []string{illegible, interrupted, unplaced, underOneTick, notRun, timedOut, failed, tooQuick}

// leftOut returns why the pair lacks two times, or "" if it has them.
func (p pair) leftOut() string {
	switch {
	case p.time.Kind == paper.Illegible:
		return illegible
	case p.interrupted():
		return interrupted
	case p.unplaced():
		return unplaced
	case p.time.Max == 0:
		return underOneTick
	case p.ours.Status == "":
		return notRun
	case p.ours.Status == record.Timeout:
		return timedOut
	case !p.ours.Status.Finished():
		return failed
	case p.ours.CPU <= 0:
		return tooQuick
	}
	return ""
}

func (p pair) timed() bool { return p.leftOut() == "" }

// A span is what is known of a quantity: it lies from low to high.
type span struct{ low, high float64 }

var unknown = span{0, math.Inf(1)}

// paperSpan is in seconds, as is ourSpan.
func (p pair) paperSpan() span {
	if t, ok := p.Time(); ok {
		return span{t.Seconds(), t.Seconds()}
	}
	switch p.time.Kind {
	case paper.Interrupted:
		return span{paper.Limit.Seconds(), math.Inf(1)}
	case paper.Measured:
		return span{p.time.Min.Seconds(), max(p.time.Max, paper.Tick).Seconds()}
	}
	return unknown
}

func (p pair) ourSpan() span {
	switch {
	case p.ours.Status == record.Timeout:
		return span{p.ours.Limit.Seconds(), math.Inf(1)}
	case p.ours.Status.Finished():
		return span{p.ours.CPU.Seconds(), max(p.ours.CPU, record.Resolution).Seconds()}
	}
	return unknown
}

// speedUp brackets the paper's time over ours.
func (p pair) speedUp() span {
	theirs, ours := p.paperSpan(), p.ourSpan()
	return span{theirs.low / ours.high, theirs.high / ours.low}
}
