package claims

import (
	"slices"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// A Study is a run's records, indexed once for all claims.
type Study struct {
	record.Manifest
	cells          record.Cells
	earlierTieRule bool
	Contradictory  bool // the run has wrong or contradictory answers, so none of its cells is used
}

// NewStudy indexes r.
func NewStudy(r *record.Results) Study {
	s := Study{Manifest: r.Manifest, earlierTieRule: r.HasEarlierRule(), Contradictory: len(r.Contradictions()) > 0}
	if !s.Contradictory {
		s.cells = record.Summarize(r.Rows)
	}
	return s
}

// A Problem is a graph and a number of colours, 0 for optimal colouring.
type Problem struct {
	Experiment string // the one that runs it as published
	Graph      record.Graph
	K          int
}

var rematches = map[string]string{
	paper.Sweep: paper.SweepRematch, paper.Planar: paper.PlanarRematch,
	paper.Optimal: paper.OptimalRematch, paper.Density: paper.Density,
}

// Cell returns the zero Cell for one that has not been run.
func (s Study) Cell(setting paper.Setting, p Problem, solver string) record.Cell {
	e := record.Experiment{Name: p.Experiment}
	if setting != paper.AsPublished {
		e.Name = rematches[p.Experiment]
	} else if solver == BrownSeeded {
		e.Name = paper.Seeded
	}
	return s.cells[e.Key(p.Graph.Name, p.K, setting.Solver(solver))]
}

// rowProblem stands for a row of Table 1.
// A graph that the run lacks keeps its rows, so that they count as open.
func (s Study) rowProblem(row paper.ColoringRow) Problem {
	g, found := s.Graph(row.Graph)
	if !found {
		g.Name = row.Graph
		for _, published := range paper.Table2() {
			if published.Graph == row.Graph {
				g.AvgDegree, g.Density = published.AvgDegree.Value, published.DensityPercent.Value/100
			}
		}
	}
	return Problem{paper.Sweep, g, row.K.Representative()}
}

func (s Study) Benchmarks() []Problem {
	var problems []Problem
	for _, row := range paper.Table1() {
		problems = append(problems, s.rowProblem(row))
	}
	return problems
}

func (s Study) inGroups(experiment string, ks []int, groups ...string) []Problem {
	var problems []Problem
	for _, g := range s.Graphs {
		for _, k := range ks {
			if slices.Contains(groups, g.Group) {
				problems = append(problems, Problem{experiment, g, k})
			}
		}
	}
	return problems
}

func (s Study) planar() []Problem { return s.inGroups(paper.Planar, []int{3, 4, 5}, "planar", "map") }

func (s Study) OptimalPlanar() []Problem { return s.inGroups(paper.Optimal, []int{0}, "planar", "map") }

func (s Study) OptimalDense() []Problem {
	return s.inGroups(paper.Optimal, []int{0}, "random", "complete")
}

// Generated returns the density sweep. Each graph carries its family's mean
// degree and density, so that no threshold splits the seeds of a point.
func (s Study) Generated() []Problem {
	type sums struct{ graphs, degree, density float64 }
	families := map[string]sums{}
	for _, g := range s.Graphs {
		f := families[g.Family]
		families[g.Family] = sums{f.graphs + 1, f.degree + g.AvgDegree, f.density + g.Density}
	}
	var problems []Problem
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
				problems = append(problems, Problem{paper.Density, g, k})
			}
		}
	}
	return problems
}

func Split[T any](items []T, test func(T) bool) (passed, failed []T) {
	for _, item := range items {
		if test(item) {
			passed = append(passed, item)
		} else {
			failed = append(failed, item)
		}
	}
	return passed, failed
}
