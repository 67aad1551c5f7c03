// Package pentium predicts the paper's times from a run's counts of work, which no machine or engine changes.
// A time is a cell's work multiplied by one of three costs, fitted to the longer refutations of Table 1.
// The package returns data only; docs/model.md has the method.
//
// work.go gathers the counts, fit.go fits and judges the costs, table1.go predicts
// every cell, apart.go has the cells that take no part in the fit, and timeouts.go those that did not finish.
package pentium

import (
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

const (
	// FittedFrom is the shortest printed time in the fit. Below it the clock's tick is most of the figure.
	FittedFrom = 100 * time.Millisecond
	// Tolerance is the factor within which a prediction counts as right.
	Tolerance = 2
)

// Groups are the variants that share a cost.
var Groups = [...][2]string{{"BT-FC1", "BT-FC2"}, {"BT-FC3", "BT-FC4"}, {"BT-L1", "BT-L4"}}

// Unmodelled is the variant of Table 1 that has no cost.
const Unmodelled = "BT"

// A Model is the fit to one run, and all that it predicts. A figure that the run cannot give is NaN.
type Model struct {
	// Contradictory says that the run has wrong or contradictory answers, so none of its counts was used.
	Contradictory bool
	Costs         [len(Groups)]Cost // from all the graphs
	Rows          []Row             // Table 1, in the paper's order
	Accuracy      Accuracy
	Complete      []CompleteGraph
	Backtracking  []BacktrackingCost
	Timeouts      []Timeouts
}

// Fit takes every count of work that the run made under the paper's symmetry, in any experiment and with either engine.
func Fit(r *record.Results) Model {
	m := Model{Contradictory: len(r.Contradictions()) > 0}
	var work counts
	if !m.Contradictory {
		work = gather(r.Rows)
	}
	for _, printed := range paper.Table1() {
		m.Rows = append(m.Rows, countRow(printed, r.Manifest, work))
	}
	refutations := m.Cells(Cell.TimedRefutation)
	m.Costs = fitCosts(refutations, "")
	for _, row := range m.Rows {
		row.predict(fitCosts(refutations, row.Graph), m.Costs)
	}
	m.Accuracy = judge(m.Cells(Cell.TimedRefutation))
	m.Complete, m.Backtracking = completeGraphs(work, m.Costs), backtrackingCosts(work)
	m.Timeouts = timeoutsByLimit(r.Rows, m.Costs)
	return m
}

// Cells returns the chosen cells of Table 1, in the paper's order.
func (m Model) Cells(chosen func(Cell) bool) []Cell {
	var cells []Cell
	for _, row := range m.Rows {
		for _, cell := range row.Cells {
			if chosen(cell) {
				cells = append(cells, cell)
			}
		}
	}
	return cells
}
