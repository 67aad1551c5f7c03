package study

import (
	"fmt"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/analysis"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/render/page"
	"github.com/colorbench/colorbench/bench/internal/report"
)

// versusPaper plots a point for each legible cell of Table 1.
func versusPaper(s *study) []page.Plot {
	e := s.sweepInTable1()
	if s.modelledOnly() { // the model's own plot shows that
		return nil
	}
	figure := chart.Figure{
		Title:   "Our times against the paper's Table 1, cell by cell",
		X:       chart.Axis{Label: "The paper's time, on a " + Machine},
		Y:       chart.Axis{Label: "Ours: " + report.TimeName(e.Clock)},
		Panels:  []chart.Panel{{Title: "All variants"}},
		Columns: 4, PanelHeight: 200, Diagonal: true,
		Legend: append(s.Solvers.Legend(e.Solvers),
			chart.Entry{Text: "our timeout, at the limit it had", Style: chart.Key, YBound: chart.AtLeast},
			chart.Entry{Text: "paper's 0: under 55 ms", Style: chart.Key, XBound: chart.AtMost},
			chart.Entry{Text: "paper's X: over 10 minutes", Style: chart.Key, XBound: chart.AtLeast}),
	}
	var missing report.MissingTimes
	plotted := 0
	for _, solver := range e.Solvers {
		series := chart.Series{Style: s.Solvers.Style(solver)}
		for _, plan := range e.Graphs {
			for _, row := range s.table1 {
				theirs := row.Times[solver.Name].Longest()
				if row.Graph != plan.Graph || theirs == analysis.Unknown || !slices.ContainsFunc(plan.K, row.K.Contains) {
					continue
				}
				if ours, ok := slowest(s, e, plan, row.K, solver, &missing); ok {
					point, across := report.TimeOnY(0, ours), report.TimeOnX(theirs, 0)
					point.X, point.XBound = across.X, across.XBound
					series.Points = append(series.Points, point)
				}
			}
		}
		plotted += len(series.Points)
		figure.Panels[0].Series = append(figure.Panels[0].Series, series)
		figure.Panels = append(figure.Panels, chart.Panel{Title: s.Solvers.Label(solver), Series: []chart.Series{series}})
	}
	if plotted == 0 {
		return nil
	}
	figure.Notes = slices.Concat([]string{fmt.Sprintf("Cells plotted: %d. The dashed line is equal time; hollow markers are bounds. "+
		"Where a row covers several k, the greatest time of each side is plotted.", plotted)},
		missing.Notes(), []string{report.ConditionsNote(s.Run, e)})
	return only(figure, true)
}

// slowest is the greatest time over a published row: a lower bound if any k
// timed out, and nothing if any k has no time.
func slowest(s *study, e record.Experiment, plan record.GraphPlan, ks KRange, solver record.Solver, missing *report.MissingTimes) (analysis.Interval, bool) {
	var greatest analysis.Interval
	for _, k := range plan.K {
		if !ks.Contains(k) {
			continue
		}
		cell := s.Cells[e.Key(plan.Graph, k, solver)]
		r, ok := report.PlottedTime(cell)
		if !ok {
			missing.Count(cell)
			return analysis.Unknown, false
		}
		greatest = greatest.Max(r)
	}
	return greatest, true
}
