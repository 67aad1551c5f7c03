package report

import (
	"maps"
	"regexp"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/render/section"
)

// plotKinds lists the plots that belong to no finding. Each gives no figure where it has nothing to show.
var plotKinds = []func(*study) map[string]chart.Figure{versusPaper, optimalPlot, cactusPlot, profilePlot, timeByK}

// paperPlots matches the names of all the plots that the paper's report can have, so that a user's files are left alone.
var paperPlots = regexp.MustCompile(`^(versus-paper|table1-model|table3|cactus|profile|(time-by-k-|claim-).*)$`)

func (s *study) plots() []section.Plot {
	var plots []section.Plot
	for _, build := range plotKinds {
		figures := build(s)
		for _, name := range slices.Sorted(maps.Keys(figures)) {
			plots = append(plots, section.Plot{Name: name, Figure: figures[name]})
		}
	}
	return plots
}

// keyStyle draws the legend's examples of bounds.
var keyStyle = chart.SolverStyle("BT")

func (s *study) solverLegend(solvers []record.Solver) []chart.Entry {
	var legend []chart.Entry
	for _, solver := range solvers {
		legend = append(legend, chart.Entry{Text: s.solverLabel(solver), Style: s.style(solver)})
	}
	return legend
}
