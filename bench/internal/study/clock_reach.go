package study

import (
	"slices"
	"strings"
	"time"

	"github.com/colorbench/colorbench/bench/internal/analysis"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/report"
)

// A Reach sets what a run finished on CPU time, in the paper's own experiments, beside what the Pentium II could have in its 10 minutes.
type Reach struct {
	Limit  time.Duration // the longest that any of those cells had
	Graphs []GraphReach  // in the order of the plan
}

// A GraphReach counts the searches of one graph, or of all.
type GraphReach struct {
	Graph string
	// The searches that are too long for the Pentium II, by how they ended here: with a verdict, at Limit, or passed over by the longer rounds.
	Finished, TimedOut, Skipped int
	// Lost are the searches that the Pentium II finishes, and that timed out here.
	Lost int
	// Pentium and Here are the bounds on the chromatic number that each side's finished searches prove.
	Pentium, Here record.Bounds
}

// TooLong counts the searches that the Pentium II could not have finished.
func (g GraphReach) TooLong() int { return g.Finished + g.TimedOut + g.Skipped }

// Total adds up the counts of all graphs.
func (r Reach) Total() (sum GraphReach) {
	for _, g := range r.Graphs {
		sum.Finished += g.Finished
		sum.TimedOut += g.TimedOut
		sum.Skipped += g.Skipped
		sum.Lost += g.Lost
	}
	return sum
}

// Tighter returns the graphs on which this run proves a bound that the Pentium II could not.
func (r Reach) Tighter() []GraphReach {
	return where(r.Graphs, func(g GraphReach) bool { return g.Pentium.Tighten(g.Here) != g.Pentium })
}

// reachOf gives no graphs while a cell on CPU time is untried, has failed or waits for its round, or one on the paper's clock is open.
// Any of those would flatter the other side.
func reachOf(r *analysis.Index, found searches) (reach Reach) {
	if slices.ContainsFunc(r.Manifest.Experiments, func(e record.Experiment) bool { return IsOwn(e.Name) && report.TallyOf(r.Cells, e).NotRun > 0 }) {
		return Reach{}
	}
	for key, cell := range r.Cells {
		if IsOwn(key.Experiment) && cell.Clock == record.CPUTime {
			reach.Limit = max(reach.Limit, cell.Limit)
		}
	}
	byGraph := map[string]GraphReach{}
	for key, cell := range r.Cells {
		if !IsOwn(strings.TrimSuffix(key.Experiment, OnItsClock)) {
			continue
		}
		g, search, finished := byGraph[key.Graph], found[problem{key.Graph, key.K, key.Solver}], cell.Status.Finished()
		if finished && search.Finishes() {
			g.Pentium = g.Pentium.Tighten(cell.Implies())
		}
		if cell.Clock == record.CPUTime {
			hadItsTurn := cell.Status == record.Timeout && (cell.Limit == reach.Limit || passedOver(r, key, reach.Limit))
			if search.Open() || !finished && !hadItsTurn {
				return Reach{}
			}
			g.Graph = key.Graph
			g.count(cell.Row, search, reach.Limit)
		}
		byGraph[key.Graph] = g
	}
	for _, planned := range r.Manifest.Graphs {
		if g := byGraph[planned.Name]; g.Graph != "" {
			reach.Graphs = append(reach.Graphs, g)
		}
	}
	return reach
}

func (g *GraphReach) count(here record.Row, onPentium Search, longest time.Duration) {
	switch {
	case here.Status.Finished():
		if g.Here = g.Here.Tighten(here.Implies()); onPentium.Interrupted() {
			g.Finished++
		}
	case onPentium.Finishes():
		g.Lost++
	case here.Limit < longest:
		g.Skipped++
	default:
		g.TimedOut++
	}
}

// passedOver reports that the round of this limit skips a cell: no colouring has as few colours as its k, and its solver timed out on a smaller k.
func passedOver(r *analysis.Index, key record.Key, limit time.Duration) bool {
	sessions, upper := r.Manifest.Sessions(), r.Bounds[key.Graph].Upper
	exhaustive := sessions[len(sessions)-1].Exhaustive ||
		slices.ContainsFunc(r.Manifest.Experiments, func(e record.Experiment) bool { return e.Name == key.Experiment && e.Exhaustive })
	if exhaustive || upper > 0 && key.K >= upper {
		return false
	}
	for key.K--; key.K > 0; key.K-- {
		if below := r.Cells[key]; below.Status == record.Timeout && below.Limit == limit {
			return true
		}
	}
	return false
}
