package pentium

import (
	"math"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper"
)

// Descending is the solver of Table 3 that repeats BT-FC2, and so has its cost.
const Descending = "BT-FC2-min"

// A CompleteGraph is Descending on one of Table 3's complete graphs, the only ones there that can be rebuilt exactly.
type CompleteGraph struct {
	Graph   string
	Printed paper.Time
	Estimate
}

func completeGraphs(work counts, costs [len(Groups)]Cost) []CompleteGraph {
	var graphs []CompleteGraph
	for _, row := range paper.Table3() {
		if !strings.HasPrefix(row.Graph, "upl_") {
			continue
		}
		estimate := Estimate{Count: work[search{row.Graph, 0, Descending}], MS: math.NaN()}
		if estimate.Work > 0 {
			estimate.MS = costOf(Descending, costs).milliseconds(estimate.Work)
		}
		graphs = append(graphs, CompleteGraph{row.Graph, row.Times[Descending], estimate})
	}
	return graphs
}

// A BacktrackingCost is what one timed refutation by BT implies for a unit of work.
type BacktrackingCost struct {
	Graph   string
	K       int
	Printed paper.Time
	Count
	// Nanoseconds is NaN unless the search finished. OneLower sets the printed time against the work at K − 1.
	Nanoseconds, OneLower float64
}

func backtrackingCosts(work counts) []BacktrackingCost {
	var costs []BacktrackingCost
	for _, row := range paper.Table1() {
		printed, k := row.Times[Unmodelled], row.K.From
		costAt := func(k int) float64 {
			if count := work[search{row.Graph, k, Unmodelled}]; count.State == Exact {
				return nanosecondsPerUnit(printed.Max, count.Work)
			}
			return math.NaN()
		}
		if timedRefutation(row.K, row.Colorable, printed) {
			costs = append(costs, BacktrackingCost{row.Graph, k, printed, work[search{row.Graph, k, Unmodelled}], costAt(k), costAt(k - 1)})
		}
	}
	return costs
}
