package study

import (
	"slices"
	"time"

	"github.com/colorbench/colorbench/bench/internal/analysis"
)

const (
	// FittedFrom is the shortest printed time in the fit. Below it the clock's tick is most of the figure.
	FittedFrom = 100 * time.Millisecond
	// Tolerance is the factor within which a time counts as the paper's.
	Tolerance = 2
)

// A Model is a run on the paper's clock. A figure that the run cannot give is NaN.
type Model struct {
	// Contradictory says that the run has wrong or contradictory answers, so none of its counts was used.
	Contradictory  bool
	Table1, Table3 []ModelRow        // in the paper's order
	Costs          [len(Groups)]Cost // fitted to all the graphs of this run
	Accuracy       Accuracy
	Backtracking   []BacktrackingCost
	Unsettled      []Unsettled
	Timeouts       []Timeouts
	Reach          Reach
}

// Fit takes every count of work that the run made under the paper's symmetry, in any experiment and with either engine.
func Fit(r *analysis.Index) Model {
	m := Model{Contradictory: len(r.Contradictions()) > 0}
	var found searches
	if !m.Contradictory {
		found = gather(r.Results)
	}
	m.Table1, m.Table3 = modelRows1(r.Manifest, found), modelRows3(r.Manifest, found)
	refutations := m.Cells(ModelCell.TimedRefutation)
	m.Costs = fitCosts(refutations, "")
	for _, row := range m.Table1 {
		row.predict(fitCosts(refutations, row.Cells[0].Graph))
	}
	m.Accuracy = accuracyOf(m.Cells(ModelCell.TimedRefutation))
	m.Backtracking, m.Unsettled, m.Timeouts = backtrackingCosts(found), unsettled(r.Manifest, found), timeoutsByLimit(r.Cells)
	m.Reach = reachOf(r, found)
	return m
}

// Cells returns the chosen cells of both tables, in the paper's order.
func (m Model) Cells(chosen func(ModelCell) bool) []ModelCell {
	var cells []ModelCell
	for _, row := range slices.Concat(m.Table1, m.Table3) {
		for _, cell := range row.Cells {
			if chosen(cell) {
				cells = append(cells, cell)
			}
		}
	}
	return cells
}
