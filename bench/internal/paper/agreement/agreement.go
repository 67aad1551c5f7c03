// Package agreement sets a run's records beside the paper's Tables 1 and 3: verdicts,
// timeouts, ranks and speed-up. It returns data only; package agreementsection words it.
package agreement

import (
	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// A Comparison is one of the paper's tables of times beside our runs.
type Comparison struct {
	Pairs, Real, StandIns []Pair
	Limit                 float64 // the paper's limit over the speed-up on real graphs, in seconds
	Overall               figures // on real graphs
}

// Compare takes the table that the experiment repeats: paper.Sweep for Table 1, paper.Optimal for Table 3.
func Compare(r *record.Results, experiment string) Comparison {
	c := Comparison{Pairs: Where(pairUp(r), func(p Pair) bool { return p.Key.Experiment == experiment })}
	c.Real, c.StandIns = Where(c.Pairs, Pair.real), Where(c.Pairs, func(p Pair) bool { return p.StandIn })
	c.Limit = paper.Limit.Seconds() / meanSpeedUp(c.Real).Value
	c.Overall = Measure(c.Real, c.Limit)
	return c
}

// FinishedXCells counts the X cells that each engine finished, and those that it ran.
func FinishedXCells(pairs []Pair) (classic, tuned Tally) {
	for _, p := range Where(pairs, Pair.Interrupted) {
		classic.add(p.Ours.Status != "", p.Ours.Status.Finished())
		tuned.add(p.Tuned.Status != "", p.Tuned.Status.Finished())
	}
	return classic, tuned
}
