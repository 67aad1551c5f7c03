package study

import (
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/render/page"
	"github.com/colorbench/colorbench/bench/internal/report"
)

// A plotKind draws its plots, named by what their file names add to its own. It draws none where it has nothing to show.
type plotKind struct {
	name    string
	draw    func(*study) []page.Plot
	timesOf string // the experiment whose CPU times it shows, if any
}

// The plots of two of the page's sections, in its order.
var (
	comparisonPlots = []plotKind{{"versus-paper", versusPaper, Sweep}, {modelName, modelPlot, ""}, {"table3", optimalPlot, Optimal}}
	sweepPlots      = []plotKind{{"time-by-k-", heatMaps, Sweep}, {"cactus", cactusPlot, Sweep}, {"profile", profilePlot, Sweep}}
)

func drawPlots(s *study, kinds []plotKind) (plots []page.Plot) {
	for _, kind := range kinds {
		for _, plot := range kind.draw(s) {
			plot.Name = kind.name + plot.Name
			report.WarnOn(s.Showing(kind.timesOf), &plot.Figure)
			plots = append(plots, plot)
		}
	}
	return plots
}

// only is the plots of a kind that has at most one.
func only(figure chart.Figure, drawn bool) []page.Plot {
	if !drawn {
		return nil
	}
	return []page.Plot{{Figure: figure}}
}

// heatMaps has one for each graph of the sweep.
func heatMaps(s *study) (plots []page.Plot) {
	e := s.experiment(Sweep)
	for _, plan := range e.Graphs {
		if figure, ok := report.HeatMap(s.Run, e, plan); ok {
			plots = append(plots, page.Plot{Name: report.FileName(plan.Graph), Figure: figure})
		}
	}
	return plots
}

// table1Problems has the graphs and k of Table 1's rows, an open row at its lowest k.
func table1Problems(s *study) report.SolvedPlotInput {
	e := s.experiment(Sweep)
	compared := report.Comparison{Name: "Table 1", Solvers: e.Solvers}
	for _, row := range s.table1 {
		for k := row.K.From; k <= row.K.Representative(); k++ {
			report.AddProblem(s.Run, &compared, e, row.Graph, k)
		}
	}
	return report.SolvedPlotInput{
		Comparisons: where([]report.Comparison{compared}, func(c report.Comparison) bool { return len(c.Problems) > 0 }), Clock: e.Clock, SolverNoun: "variant",
		ProblemNote: "A problem is a graph and a k of Table 1 that every variant has run; a row such as 65+ counts at its lowest k.",
	}
}

func cactusPlot(s *study) []page.Plot { return only(report.CactusFigure(s.Run, table1Problems(s))) }
func profilePlot(s *study) []page.Plot {
	return only(report.ProfileFigure(s.Run, table1Problems(s)))
}
