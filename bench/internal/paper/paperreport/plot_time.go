package paperreport

import (
	"slices"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/report"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

// timeByK plots each graph of the sweep. Each variant has a panel to itself,
// because in one panel their timeouts would lie on top of each other.
func timeByK(s *study) map[string]chart.Figure {
	e := s.experiment(paper.Sweep)
	figures := map[string]chart.Figure{}
	for _, plan := range e.Graphs {
		if figure, ok := report.TimeFigure(s.Run, e, plan); ok {
			figures[report.FileName(plan.Graph)] = withPublished(s, figure, e, plan)
		}
	}
	return figures
}

func publishedSeries(s *study, e record.Experiment, plan record.GraphPlan, solver record.Solver) chart.Series {
	series := chart.Series{Style: chart.Reference, Line: true}
	for _, k := range plan.K {
		row := s.published(e, plan.Graph, k)
		if row == nil {
			continue
		}
		if r := timeAtOneK(row.Times[solver.Name]); r != stats.Unknown {
			series.Points = append(series.Points, report.TimeOnY(float64(k), r))
		}
	}
	return series
}

// withPublished draws the paper's times behind each variant's.
func withPublished(s *study, figure chart.Figure, e record.Experiment, plan record.GraphPlan) chart.Figure {
	withPaper := false
	for i, solver := range e.Solvers {
		published, panel := publishedSeries(s, e, plan, solver), &figure.Panels[1+i]
		panel.Series = slices.Insert(panel.Series, 0, published)
		withPaper = withPaper || len(published.Points) > 0
	}
	if withPaper {
		figure.Legend = append(figure.Legend,
			chart.Entry{Text: "paper (" + paper.Machine + ")", Style: chart.Reference},
			chart.Entry{Text: "paper's X: over 10 minutes", Style: chart.Reference, YBound: chart.AtLeast},
			chart.Entry{Text: "paper's 0 (under 55 ms), or the top of its range for several k", Style: chart.Reference, YBound: chart.AtMost})
	}
	return figure
}
