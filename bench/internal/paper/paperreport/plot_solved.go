package paperreport

import (
	"slices"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/report"
)

// comparisons has a comparison for each setting. It covers the graphs and k of Table 1's rows, an open row at its lowest k.
func comparisons(s *study) []report.Comparison {
	var all []report.Comparison
	for _, setting := range paper.Settings {
		e := s.experiment(paper.SweepRematch) // only earlier folders have it
		if setting == paper.AsPublished {
			e = s.experiment(paper.Sweep)
		}
		r := report.Comparison{Name: setting.Name, Solvers: slices.DeleteFunc(slices.Clone(e.Solvers), func(solver record.Solver) bool {
			return solver != setting.Solver(solver.Name)
		})}
		for _, row := range s.table1 {
			for k := row.K.From; k <= row.K.Representative(); k++ {
				report.AddProblem(s.Run, &r, e, row.Graph, k)
			}
		}
		if len(r.Problems) > 0 {
			all = append(all, r)
		}
	}
	return all
}

const table1Problems = "A problem is a graph and a k of Table 1 that every variant has run; a row such as 65+ counts at its lowest k."

func cactusPlot(s *study) map[string]chart.Figure {
	return only(report.CactusFigure(s.Run, report.SolvedPlotInput{Comparisons: comparisons(s), SolverNoun: "variant", ProblemNote: table1Problems}))
}

func profilePlot(s *study) map[string]chart.Figure {
	return only(report.ProfileFigure(s.Run, report.SolvedPlotInput{Comparisons: comparisons(s), SolverNoun: "variant", ProblemNote: table1Problems}))
}
