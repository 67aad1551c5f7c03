package report

import (
	"fmt"
	"slices"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// An outcome is all that folding must preserve of a cell. The zero value is a cell not yet run.
type outcome struct {
	status record.Status
	limit  time.Duration // of a timeout
}

func outcomeOf(c record.Cell) outcome {
	if c.Status == record.Timeout {
		return outcome{c.Status, c.Limit}
	}
	return outcome{status: c.Status}
}

// A stretch is one solver's cells with the same outcome.
type stretch struct {
	outcome
	ks               []int
	fastest, slowest time.Duration
	samples          [][]time.Duration // for each k
}

func (st stretch) String() string {
	switch {
	case st.status.Finished():
		return span(roundedMS(st.fastest), roundedMS(st.slowest))
	case st.status == record.Timeout:
		return ">" + seconds(st.limit)
	case st.status == record.Wrong:
		return "WRONG"
	case st.status == "":
		return "not run"
	default:
		return string(st.status)
	}
}

// fields gives the status, the least and the greatest time, and a timeout's limit.
func (st stretch) fields() []string {
	switch {
	case st.status.Finished():
		return []string{string(st.status), decimal(record.Milliseconds(st.fastest)), decimal(record.Milliseconds(st.slowest)), ""}
	case st.status == record.Timeout:
		return []string{string(st.status), "", "", decimal(record.Milliseconds(st.limit))}
	case st.status == "":
		return []string{"not_run", "", "", ""}
	default:
		return []string{string(st.status), "", "", ""}
	}
}

// stretches groups a solver's cells at ks by outcome, in order of first appearance.
func (s *study) stretches(e record.Experiment, graph string, ks []int, solver record.Solver) []stretch {
	var found []stretch
	for _, k := range ks {
		cell := s.cells[e.Key(graph, k, solver)]
		i := slices.IndexFunc(found, func(st stretch) bool { return st.outcome == outcomeOf(cell) })
		if i < 0 {
			i = len(found)
			found = append(found, stretch{outcome: outcomeOf(cell), fastest: cell.CPU})
		}
		st := &found[i]
		st.ks, st.samples = append(st.ks, k), append(st.samples, cell.Samples)
		st.fastest, st.slowest = min(st.fastest, cell.CPU), max(st.slowest, cell.CPU)
	}
	return found
}

// foldedCell shows every outcome and, if there are several, where each applies.
func foldedCell(stretches []stretch) table.Cell { return foldedAs(stretches, stretch.lines) }

func foldedAs(stretches []stretch, lines func(stretch) []string) table.Cell {
	var cell table.Cell
	for _, st := range stretches {
		switch {
		case len(stretches) == 1:
		case st.ks[len(st.ks)-1]-st.ks[0] == len(st.ks)-1:
			cell = append(cell, "k="+kSpan(st.ks)+":")
		default:
			cell = append(cell, fmt.Sprintf("%d of %s:", len(st.ks), kSpan(st.ks)))
		}
		cell = append(cell, lines(st)...)
	}
	return cell
}

// A band is consecutive values of k that share a row.
type band struct {
	ks        []int
	published *paper.ColoringRow // nil where the paper has no row
}

// bands cuts a graph's plan into the paper's rows, and the rest into rows of like cells.
func (s *study) bands(e record.Experiment, plan record.GraphPlan) []band {
	var bands []band
	for _, k := range plan.K {
		published := s.published(e, plan.Graph, k)
		if len(bands) > 0 {
			last := &bands[len(bands)-1]
			longer := append(slices.Clip(last.ks), k)
			follows := last.ks[len(last.ks)-1] == k-1 && last.published == published
			if follows && (published != nil || s.alike(e, plan.Graph, longer)) {
				last.ks = longer
				continue
			}
		}
		bands = append(bands, band{[]int{k}, published})
	}
	return bands
}

// Times share a row if they are all quick or all close, so that a range does not hide growth with k.
const (
	quick     = 10 * time.Millisecond
	maxSpread = 5
)

func (s *study) alike(e record.Experiment, graph string, ks []int) bool {
	if s.verdict(e, graph, ks[0]) != s.verdict(e, graph, ks[len(ks)-1]) {
		return false
	}
	for _, solver := range e.Solvers {
		stretches := s.stretches(e, graph, ks, solver)
		st := stretches[0]
		if len(stretches) > 1 || st.status.Finished() && st.slowest > max(quick, maxSpread*st.fastest) {
			return false
		}
	}
	return true
}
