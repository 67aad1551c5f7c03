package report

import (
	"slices"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// A verdict says whether k colours suffice, by the records alone.
type verdict struct {
	answer  string // Y, N, undecided or conflict
	implied bool   // no solver of the experiment decided this k; the answer follows from other runs
}

const (
	undecided = "?"
	conflict  = "CONFLICT"
)

func (v verdict) String() string {
	if v.implied {
		return "(" + v.answer + ")"
	}
	return v.answer
}

func (s *study) verdict(e record.Experiment, graph string, k int) verdict {
	bounds := s.bounds[graph]
	yes, no := bounds.Upper > 0 && k >= bounds.Upper, k < bounds.Lower
	implied := !slices.ContainsFunc(e.Solvers, func(solver record.Solver) bool {
		return s.cells[e.Key(graph, k, solver)].Status.Finished()
	})
	switch {
	case yes && no:
		return verdict{answer: conflict}
	case yes:
		return verdict{"Y", implied}
	case no:
		return verdict{"N", implied}
	default:
		return verdict{answer: undecided}
	}
}

func (s *study) verdictCell(e record.Experiment, graph string, ks []int) table.Cell {
	runs := runsOf(ks, func(k int) verdict { return s.verdict(e, graph, k) })
	var cell table.Cell
	for _, run := range runs {
		if len(runs) > 1 {
			cell = append(cell, "k="+kSpan(run)+":")
		}
		cell = append(cell, s.verdict(e, graph, run[0]).String())
	}
	return cell
}

// verdictNote explains the Y/N column. The entrant is what the table calls a solver.
func verdictNote(entrant string) string {
	return "Y: k colours suffice. N: they do not. In brackets: no " + entrant + " decided this k, but the answer follows " +
		"from this run's results at another k or in another experiment. ?: not decided."
}
