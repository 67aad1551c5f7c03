package agreement

import (
	"cmp"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

// A Pair is a published cell with our runs of it. A cell that was not run has no status.
type Pair struct {
	Published
	Ours, Tuned record.Cell
	StandIn     bool
}

func pairUp(r *record.Results) []Pair {
	published := PublishedCells()
	wanted := map[record.Key]bool{}
	for _, p := range published {
		wanted[p.Key], wanted[TunedKey(p.Key)] = true, true
	}
	rows := Where(r.Rows, func(row record.Row) bool { return wanted[row.Key] })
	// Which row speaks for a cell must not depend on how a spreadsheet sorted them.
	slices.SortFunc(rows, func(a, b record.Row) int {
		return cmp.Or(cmp.Compare(a.Limit, b.Limit), cmp.Compare(a.Status, b.Status), cmp.Compare(a.Nodes, b.Nodes), cmp.Compare(a.Upper, b.Upper))
	})
	cells := record.Summarize(rows)
	var pairs []Pair
	for _, p := range published {
		if g, ok := r.Manifest.Graph(p.Key.Graph); ok {
			pairs = append(pairs, Pair{p, cells[p.Key], cells[TunedKey(p.Key)], g.StandIn})
		}
	}
	return pairs
}

func TunedKey(key record.Key) record.Key {
	key.Experiment, key.Engine = paper.Unfinished, paper.WellImplemented.Engine
	if key.K == 0 {
		key.Experiment = paper.UnfinishedOptimal
	}
	return key
}

func Where[T any](all []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(x T) bool { return !keep(x) })
}

func (p Pair) real() bool { return !p.StandIn }

func (p Pair) Interrupted() bool { return p.Printed.Kind == paper.Interrupted }

func (p Pair) SameVerdict() bool {
	if p.Key.K == 0 {
		return p.Ours.Status == record.Optimal && p.Ours.Upper == p.Chromatic
	}
	return p.Ours.Status.Finished() && (p.Ours.Status == record.Colorable) == p.Colorable
}

// The reasons for which a pair gives no ratio of times. Each pair has the first that applies.
const (
	illegible    = "illegible in the paper"
	interrupted  = "X in the paper"
	unplaced     = "a range of times in the paper that belongs to no one k"
	underOneTick = "0 in the paper"
	notRun       = "not run here"
	TimedOut     = "timed out here"
	failed       = "failed here"
	tooQuick     = "too quick for our clock"
)

var Reasons = []string{illegible, interrupted, unplaced, underOneTick, notRun, TimedOut, failed, tooQuick}

// LeftOut returns why the pair lacks two times, or "" if it has them.
func (p Pair) LeftOut() string {
	switch {
	case p.Printed.Kind == paper.Illegible:
		return illegible
	case p.Interrupted():
		return interrupted
	case p.unplaced():
		return unplaced
	case p.Printed.Max == 0:
		return underOneTick
	case p.Ours.Status == "":
		return notRun
	case p.Ours.Status == record.Timeout:
		return TimedOut
	case !p.Ours.Status.Finished():
		return failed
	case p.Ours.CPU <= 0:
		return tooQuick
	}
	return ""
}

func (p Pair) Timed() bool { return p.LeftOut() == "" }

// paperTime is in milliseconds.
func (p Pair) paperTime() stats.Interval {
	if p.unplaced() {
		return stats.Interval{Low: record.Milliseconds(p.Printed.Min), High: record.Milliseconds(max(p.Printed.Max, paper.Tick))}
	}
	return p.Printed.Longest()
}

// speedUp brackets the paper's time over ours.
func (p Pair) speedUp() stats.Interval { return p.paperTime().Over(stats.Time(p.Ours)) }
