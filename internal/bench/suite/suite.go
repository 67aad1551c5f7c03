// Package suite describes experiments as data. Planning a suite loads its
// graphs and lays out its cells, which the runner then measures.
package suite

import (
	"time"

	"github.com/colorbench/colorbench/internal/bench/record"
	"github.com/colorbench/colorbench/internal/instances"
)

// A Suite is a list of experiments. Each round runs them in order.
type Suite struct {
	Name        string
	Experiments []Experiment
}

// An Experiment gives each of its graphs, at each k, to each of its solvers.
type Experiment struct {
	Name                      string
	Graphs                    []instances.Entry
	K                         Colors
	Solvers                   []record.Solver
	Limit                     time.Duration
	Exhaustive                bool
	Repetitions, RepeatWithin int
}

// Colors chooses the values of k for a graph. The zero value asks for the chromatic number.
type Colors struct {
	List record.KList
	// From, when set, adds every k from there to the maximum degree + 1, which always suffices.
	From int
	// ByGraph adds values for single graphs.
	ByGraph map[string]record.KList
}

func (c Colors) forGraph(g record.Graph) record.KList {
	if c.From == 0 && len(c.List) == 0 && len(c.ByGraph) == 0 {
		return record.KList{0}
	}
	var ks record.KList
	for k := c.From; c.From > 0 && k <= g.MaxDegree+1; k++ {
		ks = append(ks, k)
	}
	return ks.Union(c.List).Union(c.ByGraph[g.Name])
}
