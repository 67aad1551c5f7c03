package report

import (
	"fmt"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
)

// timeByK plots each graph of the sweep. Each variant has a panel to itself,
// because in one panel their timeouts would lie on top of each other.
func timeByK(s *study) map[string]chart.Figure {
	e := s.experiment(paper.Sweep)
	figures := map[string]chart.Figure{}
	for _, plan := range e.Graphs {
		if figure, ok := s.timeFigure(e, plan); ok {
			figures["time-by-k-"+fileName(plan.Graph)] = figure
		}
	}
	return figures
}

func (s *study) timeFigure(e record.Experiment, plan record.GraphPlan) (chart.Figure, bool) {
	figure := chart.Figure{
		Title:   fmt.Sprintf("%s: time against k (chromatic number by this run: %s)", s.label(plan.Graph), boundsText(s.bounds[plan.Graph])),
		X:       chart.Axis{Label: "Colours, k", Scale: chart.Count},
		Y:       chart.Axis{Label: "CPU time"},
		Panels:  []chart.Panel{{Title: "All variants, finished runs"}},
		Columns: 4, PanelHeight: 165,
		Legend: append(s.solverLegend(e.Solvers), chart.Entry{Text: "timeout, at the limit it had", Style: keyStyle, YBound: chart.AtLeast}),
	}
	var missing gaps
	withPaper := false
	for _, solver := range e.Solvers {
		ours := chart.Series{Style: s.style(solver), Line: true}
		failed := chart.Series{Style: chart.Failure}
		for _, k := range plan.K {
			cell := s.cells[e.Key(plan.Graph, k, solver)]
			if r, ok := ourReading(cell); ok {
				ours.Points = append(ours.Points, chart.Point{X: float64(k), Y: r.ms, YBound: r.bound})
				continue
			}
			missing.count(cell)
			if cell.Status != "" {
				failed.Points = append(failed.Points, chart.Point{X: float64(k), Y: max(1, record.Milliseconds(cell.Limit))})
			}
		}
		published := s.publishedSeries(e, plan, solver)
		withPaper = withPaper || len(published.Points) > 0
		figure.Panels = append(figure.Panels, chart.Panel{Title: s.solverLabel(solver), Series: []chart.Series{published, ours, failed}})
		ours.Overview = true
		figure.Panels[0].Series = append(figure.Panels[0].Series, ours)
	}
	if missing.failed > 0 {
		figure.Legend = append(figure.Legend, chart.Entry{Text: "failed: no time", Style: chart.Failure})
	}
	if withPaper {
		figure.Legend = append(figure.Legend,
			chart.Entry{Text: "paper (" + paper.Machine + ")", Style: chart.Reference},
			chart.Entry{Text: "paper's X: over 10 minutes", Style: chart.Reference, YBound: chart.AtLeast},
			chart.Entry{Text: "paper's 0 (under 55 ms), or the top of its range for several k", Style: chart.Reference, YBound: chart.AtMost})
	}
	figure.Notes = slices.Concat(missing.notes(), s.standInNotes([]record.GraphPlan{plan}), []string{s.conditions(e)})
	return figure, missing.notRun < len(plan.K)*len(e.Solvers)
}

func (s *study) publishedSeries(e record.Experiment, plan record.GraphPlan, solver record.Solver) chart.Series {
	series := chart.Series{Style: chart.Reference, Line: true}
	for _, k := range plan.K {
		row := s.published(e, plan.Graph, k)
		if row == nil {
			continue
		}
		t := row.Times[solver.Name]
		if r, ok := paperReading(t); ok {
			if t.Min != t.Max {
				r.bound = chart.AtMost
			}
			series.Points = append(series.Points, chart.Point{X: float64(k), Y: r.ms, YBound: r.bound})
		}
	}
	return series
}
