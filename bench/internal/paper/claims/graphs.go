package claims

import (
	"math"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// Graphs names the problems that a part is about.
type Graphs int

// The kinds of graph.
const (
	Benchmarks Graphs = iota
	Leighton
	Registers
	Random
	SparseRandom
	DenseRandom
	LowDegreeRandom
	HighDegreeRandom
	Planar
	SparsePlanar
	Triangulations
	OptimalDense
	OptimalPlanar
)

// Where the paper draws its lines.
const (
	densePercent = 10
	highDegree   = 36
)

const leastSeeds = 30

// A selection is some graphs of an experiment. With fewer than it needs, as under --only, a part is incomplete.
type selection struct {
	experiment string
	needs      int
	has        func(record.Graph) bool
}

func all(record.Graph) bool { return true }

func not(has func(record.Graph) bool) func(record.Graph) bool {
	return func(g record.Graph) bool { return !has(g) }
}

func isLeighton(g record.Graph) bool      { return strings.HasPrefix(g.Name, "le450") }
func isDense(g record.Graph) bool         { return math.Round(100*g.Density) > densePercent }
func hasHighDegree(g record.Graph) bool   { return g.AvgDegree > highDegree }
func isTriangulation(g record.Graph) bool { return g.Edges == 3*g.Vertices-6 }

var selections = map[Graphs]selection{
	Benchmarks:       {paper.Benchmarks, 7, all},
	Leighton:         {paper.Benchmarks, 3, isLeighton},
	Registers:        {paper.Benchmarks, 4, not(isLeighton)},
	Random:           {paper.Threshold, leastSeeds, all},
	SparseRandom:     {paper.Threshold, leastSeeds, not(isDense)},
	DenseRandom:      {paper.Threshold, leastSeeds, isDense},
	LowDegreeRandom:  {paper.Threshold, leastSeeds, not(hasHighDegree)},
	HighDegreeRandom: {paper.Threshold, leastSeeds, hasHighDegree},
	Planar:           {paper.PlanarSeeds, leastSeeds, all},
	SparsePlanar:     {paper.PlanarSeeds, leastSeeds, not(isTriangulation)},
	Triangulations:   {paper.PlanarSeeds, leastSeeds, isTriangulation},
	OptimalDense:     {paper.OptimalDense, leastSeeds, all},
	OptimalPlanar:    {paper.OptimalPlanar, leastSeeds, all},
}

// A study is a run's records, indexed. One with a wrong or contradictory answer has no cells.
type study struct {
	experiments map[string]record.Experiment
	graphs      map[string]record.Graph
	cells       record.Cells
}

func newStudy(r *record.Results) study {
	s := study{experiments: map[string]record.Experiment{}, graphs: r.Manifest.GraphsByName()}
	for _, e := range r.Manifest.Experiments {
		s.experiments[e.Name] = e
	}
	if len(r.Contradictions()) == 0 {
		s.cells = record.Summarize(r.Rows)
	}
	return s
}
