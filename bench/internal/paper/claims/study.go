package claims

import (
	"fmt"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// A study is a run's records, indexed once for all claims.
type study struct {
	record.Manifest
	cells          record.Cells
	earlierTieRule bool
}

// A problem is a graph and a number of colours, 0 for optimal colouring.
type problem struct {
	experiment string // the one that runs it as published
	graph      record.Graph
	k          int
}

var rematches = map[string]string{
	paper.Sweep: paper.SweepRematch, paper.Planar: paper.PlanarRematch,
	paper.Optimal: paper.OptimalRematch, paper.Density: paper.Density,
}

// cell returns the zero Cell for one that has not been run.
func (s study) cell(setting paper.Setting, p problem, solver string) record.Cell {
	e := record.Experiment{Name: p.experiment}
	if setting != paper.AsPublished {
		e.Name = rematches[p.experiment]
	} else if solver == brownSeeded {
		e.Name = paper.Seeded
	}
	return s.cells[e.Key(p.graph.Name, p.k, setting.Solver(solver))]
}

// rowProblem stands for a row of Table 1: a closed range at its highest k, an open one at its lowest.
// A graph that the run lacks keeps its rows, so that they count as open.
func (s study) rowProblem(row paper.ColoringRow) problem {
	g, found := s.Graph(row.Graph)
	if !found {
		g.Name = row.Graph
		for _, published := range paper.Table2() {
			if published.Graph == row.Graph {
				g.AvgDegree, g.Density = published.AvgDegree.Value, published.DensityPercent.Value/100
			}
		}
	}
	return problem{paper.Sweep, g, max(row.K.From, row.K.To)}
}

func (s study) benchmarks() []problem {
	var problems []problem
	for _, row := range paper.Table1() {
		problems = append(problems, s.rowProblem(row))
	}
	return problems
}

func (s study) inGroups(experiment string, ks []int, groups ...string) []problem {
	var problems []problem
	for _, g := range s.Graphs {
		for _, k := range ks {
			if slices.Contains(groups, g.Group) {
				problems = append(problems, problem{experiment, g, k})
			}
		}
	}
	return problems
}

func (s study) planar() []problem { return s.inGroups(paper.Planar, []int{3, 4, 5}, "planar", "map") }

func (s study) optimalPlanar() []problem { return s.inGroups(paper.Optimal, []int{0}, "planar", "map") }

func (s study) optimalDense() []problem {
	return s.inGroups(paper.Optimal, []int{0}, "random", "complete")
}

// generated returns the density sweep. Each graph carries its family's mean
// degree and density, so that no threshold splits the seeds of a point.
func (s study) generated() []problem {
	type sums struct{ graphs, degree, density float64 }
	families := map[string]sums{}
	for _, g := range s.Graphs {
		f := families[g.Family]
		families[g.Family] = sums{f.graphs + 1, f.degree + g.AvgDegree, f.density + g.Density}
	}
	var problems []problem
	for _, e := range s.Experiments {
		if e.Name != paper.Density {
			continue
		}
		for _, plan := range e.Graphs {
			g, _ := s.Graph(plan.Graph)
			if f := families[g.Family]; g.Family != "" {
				g.AvgDegree, g.Density = f.degree/f.graphs, f.density/f.graphs
			}
			for _, k := range plan.K {
				problems = append(problems, problem{paper.Density, g, k})
			}
		}
	}
	return problems
}

func (p problem) colors() string {
	if p.k == 0 {
		return "fewest"
	}
	return fmt.Sprint(p.k)
}

func split[T any](items []T, test func(T) bool) (passed, failed []T) {
	for _, item := range items {
		if test(item) {
			passed = append(passed, item)
		} else {
			failed = append(failed, item)
		}
	}
	return passed, failed
}

// grouped keeps the order in which the keys first appear.
func grouped[T any](items []T, key func(T) string) [][]T {
	var groups [][]T
	position := map[string]int{}
	for _, item := range items {
		k := key(item)
		if _, seen := position[k]; !seen {
			position[k], groups = len(groups), append(groups, nil)
		}
		groups[position[k]] = append(groups[position[k]], item)
	}
	return groups
}
