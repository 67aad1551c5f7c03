package report

import (
	"fmt"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
)

// versusPaper plots a point for each legible cell of Table 1.
func versusPaper(s *study) map[string]chart.Figure {
	e := s.sweep(true)
	figure := chart.Figure{
		Title:   "Our times against the paper's Table 1, cell by cell",
		X:       chart.Axis{Label: "The paper's time, on a " + paper.Machine},
		Y:       chart.Axis{Label: "Our CPU time"},
		Panels:  []chart.Panel{{Title: "All variants"}},
		Columns: 4, PanelHeight: 200, Diagonal: true,
		Legend: append(s.solverLegend(e.Solvers),
			chart.Entry{Text: "our timeout, at the limit it had", Style: keyStyle, YBound: chart.AtLeast},
			chart.Entry{Text: "paper's 0: under 55 ms", Style: keyStyle, XBound: chart.AtMost},
			chart.Entry{Text: "paper's X: over 10 minutes", Style: keyStyle, XBound: chart.AtLeast}),
	}
	var missing gaps
	plotted := 0
	for _, solver := range e.Solvers {
		series := chart.Series{Style: s.style(solver)}
		for _, plan := range e.Graphs {
			for _, row := range s.table1 {
				theirs, legible := paperReading(row.Times[solver.Name])
				if row.Graph != plan.Graph || !legible || !slices.ContainsFunc(plan.K, row.K.Contains) {
					continue
				}
				if ours, ok := s.slowest(e, plan, row.K, solver, &missing); ok {
					series.Points = append(series.Points, chart.Point{X: theirs.ms, XBound: theirs.bound, Y: ours.ms, YBound: ours.bound})
				}
			}
		}
		plotted += len(series.Points)
		figure.Panels[0].Series = append(figure.Panels[0].Series, series)
		figure.Panels = append(figure.Panels, chart.Panel{Title: s.solverLabel(solver), Series: []chart.Series{series}})
	}
	if plotted == 0 {
		return nil
	}
	figure.Notes = slices.Concat([]string{fmt.Sprintf("Cells plotted: %d. The dashed line is equal time; hollow markers are bounds. "+
		"Where a row covers several k, the greatest time of each side is plotted.", plotted)},
		missing.notes(), []string{s.conditions(e)})
	return map[string]chart.Figure{"versus-paper": figure}
}

// slowest is the greatest time over a published row: a lower bound if any k
// timed out, and nothing if any k has no time.
func (s *study) slowest(e record.Experiment, plan record.GraphPlan, ks paper.KRange, solver record.Solver, missing *gaps) (reading, bool) {
	greatest := reading{bound: chart.AtMost}
	for _, k := range plan.K {
		if !ks.Contains(k) {
			continue
		}
		cell := s.cells[e.Key(plan.Graph, k, solver)]
		r, ok := ourReading(cell)
		if !ok {
			missing.count(cell)
			return reading{}, false
		}
		greatest = reading{max(greatest.ms, r.ms), max(greatest.bound, r.bound)}
	}
	return greatest, true
}
