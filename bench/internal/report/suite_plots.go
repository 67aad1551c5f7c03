package report

import (
	"fmt"
	"maps"
	"regexp"
	"slices"

	"gonum.org/v1/plot/vg"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/render/section"
)

// suitePlots matches the names of all the plots that a user's suite can have.
var suitePlots = regexp.MustCompile(`^(cactus|profile|seeds|time-by-k)-`)

// These keep the page of a suite with hundreds of graphs small enough to open and to read.
const (
	maxTimePlots = 12
	maxSeedLines = 24
)

// trialPlots returns a trial's plots, and remarks on those that it leaves out.
func (s *study) trialPlots(t trial) (plots []section.Plot, remarks []string) {
	stem := fileName(t.title)
	if r := s.race(t); slices.ContainsFunc(slices.Concat(r.problems...), func(c record.Cell) bool { return c.Status.Finished() }) {
		f := field{[]race{r}, "solver", "A problem is a graph and a k that every solver has run."}
		if t.optimal {
			f.problems = "A problem is a graph that every solver has tried to colour optimally."
		}
		figures := s.cactus("cactus-"+stem, f)
		maps.Copy(figures, s.profile("profile-"+stem, f))
		for _, name := range slices.Sorted(maps.Keys(figures)) {
			plots = append(plots, section.Plot{Name: name, Figure: figures[name]})
		}
	} else {
		remarks = append(remarks, "There is no cactus plot or performance profile: no problem that every solver has run was solved.")
	}
	if figure, ok := s.seedsFigure(t); ok {
		plots = append(plots, section.Plot{Name: "seeds-" + stem, Figure: figure})
	}
	for i := range plots {
		plots[i].Notes = slices.Concat(plots[i].Notes, s.externalNotes(t.Solvers), []string{s.conditions(t.Experiment)})
	}
	swept := slices.DeleteFunc(slices.Clone(t.Graphs), func(plan record.GraphPlan) bool { return len(plan.K) < 2 })
	if len(swept) > maxTimePlots {
		remarks = append(remarks, fmt.Sprintf("Time against k is plotted for at most %d of the %d graphs with several k, evenly "+
			"spaced in the suite's order. The tables and the other plots are not limited to these.", maxTimePlots, len(swept)))
	}
	for _, plan := range evenlySpaced(swept, maxTimePlots) {
		if figure, ok := s.timeFigure(t.Experiment, plan); ok {
			figure.Panels[0].Title, figure.Columns = "All solvers, finished runs", min(figure.Columns, len(figure.Panels))
			figure.Notes = slices.Concat([]string{"Experiment: " + t.title + "."}, s.externalNotes(t.Solvers), figure.Notes)
			// fileName never gives a plus, so no two pairs of names meet.
			plots = append(plots, section.Plot{Name: "time-by-k-" + stem + "+" + fileName(plan.Graph), Figure: figure})
		}
	}
	return plots, remarks
}

// evenlySpaced picks at most n items, the first and the last among them.
func evenlySpaced[T any](items []T, n int) []T {
	if len(items) <= n {
		return items
	}
	picked := make([]T, n)
	for i := range picked {
		picked[i] = items[i*(len(items)-1)/(n-1)]
	}
	return picked
}

// A seedLine is the graphs of one family at one k.
type seedLine struct {
	family string
	k      int
	graphs []string
}

func (s *study) seedLines(t trial) []seedLine {
	var lines []seedLine
	index := map[problem]int{}
	for _, plan := range t.Graphs {
		g, _ := s.Manifest.Graph(plan.Graph)
		if g.Family == "" {
			continue
		}
		for _, k := range plan.K {
			i, seen := index[problem{g.Family, k}]
			if !seen {
				i, index[problem{g.Family, k}] = len(lines), len(lines)
				lines = append(lines, seedLine{family: g.Family, k: k})
			}
			lines[i].graphs = append(lines[i].graphs, g.Name)
		}
	}
	return slices.DeleteFunc(lines, func(line seedLine) bool { return len(line.graphs) < 2 })
}

// seedsFigure has a marker for each seed, on a line for each family, k and solver.
func (s *study) seedsFigure(t trial) (chart.Figure, bool) {
	const solverHeight = 8
	all := s.seedLines(t)
	lines, slots := evenlySpaced(all, maxSeedLines), float64(len(t.Solvers)+1)
	figure := chart.Figure{
		Title: "Spread over seeds: a marker for each graph of a family",
		X:     chart.Axis{Label: "CPU time"}, Y: chart.Axis{Scale: chart.Categories},
		Panels:  []chart.Panel{{Title: t.title}},
		Columns: 1, PanelHeight: vg.Length(solverHeight * slots * (float64(len(lines)) + 0.4)),
		Legend: append(s.solverLegend(t.Solvers), chart.Entry{Text: "timeout, at the limit it had", Style: keyStyle, XBound: chart.AtLeast}),
	}
	for _, line := range lines {
		name := line.family
		if !t.optimal {
			name += fmt.Sprintf(", k = %d", line.k)
		}
		figure.Y.Names = append(figure.Y.Names, fmt.Sprintf("%s (%d seeds)", name, len(line.graphs)))
	}
	var missing gaps
	plotted := false
	for j, solver := range t.Solvers {
		series := chart.Series{Style: s.style(solver)}
		for i, line := range lines {
			for _, graph := range line.graphs {
				cell := s.cells[t.Key(graph, line.k, solver)]
				if r, ok := ourReading(cell); ok {
					series.Points = append(series.Points, chart.Point{X: r.ms, XBound: r.bound, Y: float64(i) + float64(j+1)/slots - 0.5})
					plotted = true
				} else {
					missing.count(cell)
				}
			}
		}
		figure.Panels[0].Series = append(figure.Panels[0].Series, series)
	}
	figure.Notes = append([]string{"Timeouts with one limit share a marker, which may stand for most of the seeds; the table of times has each."},
		missing.notes()...)
	if len(lines) < len(all) {
		figure.Notes = append(figure.Notes, fmt.Sprintf("Lines shown: %d of %d, evenly spaced in the suite's order.", len(lines), len(all)))
	}
	return figure, plotted
}
