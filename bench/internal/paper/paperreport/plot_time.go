package paperreport

import (
	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/report"
)

// heatMaps has one for each graph of the sweep.
func heatMaps(s *study) (plots []section.Plot) {
	e := s.experiment(paper.Sweep)
	for _, plan := range e.Graphs {
		if figure, ok := report.HeatMap(s.Run, e, plan); ok {
			plots = append(plots, section.Plot{Name: "time-by-k-" + report.FileName(plan.Graph), Figure: figure})
		}
	}
	return plots
}
