package runner

import (
	"time"

	"github.com/colorbench/colorbench/internal/bench/record"
)

// An Estimate is the size of one experiment in an empty folder.
type Estimate struct {
	Cells int
	Limit time.Duration
	// AllTimeOut is the CPU time if every attempt times out, when few cells are promoted.
	AllTimeOut time.Duration
	// Worst is the CPU time that the run cannot pass: every cell in every round, or with all its repeats.
	Worst time.Duration
}

// EstimateOf sizes one of a plan's experiments without running anything.
func EstimateOf(plan record.Manifest, e record.Experiment, o Options) Estimate {
	plan.Experiments = []record.Experiment{e}
	s := schedule{plan: plan, cells: record.Cells{}, exhaustive: o.Exhaustive, selection: o.Selection}
	estimate := Estimate{Limit: e.Limit(o.Timeout)}
	var timingOut, repeating time.Duration // of one cell
	for _, limit := range rounds(estimate.Limit) {
		for _, t := range s.tasks(limit) {
			estimate.AllTimeOut += t.limit
			s.cells.Add(record.Row{Key: t.cells[0], Status: record.Timeout, Limit: t.limit})
		}
		if timingOut < record.RepeatedUnder {
			repeating = timingOut + time.Duration(e.Repetitions)*min(limit, record.RepeatedUnder)
		}
		timingOut += limit
	}
	estimate.Cells = len(s.cells)
	estimate.Worst = time.Duration(estimate.Cells) * max(timingOut, repeating)
	return estimate
}
