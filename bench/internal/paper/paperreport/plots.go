package paperreport

import (
	"maps"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/render/section"
)

// plotKinds lists the plots that belong to no finding, in the page's order. A kind draws its
// figures, keyed by what their file names add to its own; it draws none where it has nothing to show.
var plotKinds = []plotKind{
	{"versus-paper", versusPaper},
	{"table3", optimalPlot},
	{"cactus", cactusPlot},
	{"profile", profilePlot},
}

type plotKind struct {
	name string // ends in a hyphen if there is a figure for each of several things
	draw func(*study) map[string]chart.Figure
}

// only is the figures of a kind that has at most one.
func only(figure chart.Figure, drawn bool) map[string]chart.Figure {
	if !drawn {
		return nil
	}
	return map[string]chart.Figure{"": figure}
}

func drawPlots(s *study) []section.Plot {
	var plots []section.Plot
	for _, kind := range plotKinds {
		figures := kind.draw(s)
		for _, suffix := range slices.Sorted(maps.Keys(figures)) {
			plots = append(plots, section.Plot{Name: kind.name + suffix, Figure: figures[suffix]})
		}
	}
	return plots
}
