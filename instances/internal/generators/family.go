package generators

import (
	"errors"
	"fmt"
	"math"
	"strconv"

	"github.com/colorbench/colorbench/graph"
)

// Families lists the families. A new one is a new file and a line here.
var Families = []Family{
	completeFamily,
	leightonFamily,
	profileFamily,
	planarFamily,
	stackedFamily,
	flippedFamily,
	gnpFamily,
	queenFamily,
	mycielskiFamily,
}

// maxGeneratedEdges keeps a slip of the finger from filling the memory.
const maxGeneratedEdges = 50_000_000

// A Parameter is a number that a family needs.
type Parameter struct {
	Name, Help string
	Whole      bool
	min, max   float64
}

// A Family makes graphs from parameters and, if it is Seeded, a seed.
type Family struct {
	Name, Summary string
	Parameters    []Parameter
	Seeded        bool
	build         func(seed uint64, v values) (*graph.Graph, error)
	check         func(v values) error // of what the parameters' ranges cannot say; may be nil
}

type values map[string]float64

func (v values) int(name string) int { return int(v[name]) }

func whole(name, help string, least, most float64) Parameter {
	return Parameter{Name: name, Help: help, Whole: true, min: least, max: most}
}

func require(holds bool, otherwise string) error {
	if holds {
		return nil
	}
	return errors.New(otherwise)
}

func withinEdgeLimit(edges float64) error {
	return require(edges <= maxGeneratedEdges, fmt.Sprintf("that is about %.0f edges, and the limit is %d", edges, maxGeneratedEdges))
}

// Bind checks the parameters. It returns a name for them, such as gnp_100_0.05, and what builds their graphs.
func (f Family) Bind(given map[string]float64) (name string, build func(seed uint64) (*graph.Graph, error), err error) {
	plain := func(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
	name = f.Name
	bound := values{} // a copy, since the graph is built later
	for _, p := range f.Parameters {
		switch x, present := given[p.Name]; {
		case !present:
			return "", nil, fmt.Errorf("%s needs %s, the %s", f.Name, p.Name, p.Help)
		case !(x >= p.min && x <= p.max):
			return "", nil, fmt.Errorf("%s: %s = %s is outside %s to %s", f.Name, p.Name, plain(x), plain(p.min), plain(p.max))
		case p.Whole && x != math.Trunc(x):
			return "", nil, fmt.Errorf("%s: %s = %s is not a whole number", f.Name, p.Name, plain(x))
		}
		bound[p.Name] = given[p.Name]
		name += "_" + plain(given[p.Name])
	}
	if f.check != nil {
		if err := f.check(bound); err != nil {
			return "", nil, fmt.Errorf("%s: %w", f.Name, err)
		}
	}
	return name, func(seed uint64) (*graph.Graph, error) { return f.build(seed, bound) }, nil
}
