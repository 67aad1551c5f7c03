package instances

import (
	"errors"
	"fmt"
	"math"
	"strconv"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/instances/internal/generators"
)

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

var leightonRecipes = map[int]generators.Leighton{5: generators.Le450x5a, 15: generators.Le450x15a, 25: generators.Le450x25a}

// Families lists what Generate can make.
func Families() []Family {
	planarSize := whole("n", "vertices", 3, 1e6)
	return []Family{{
		Name: "complete", Summary: "every pair is an edge", Parameters: []Parameter{whole("n", "vertices", 1, 1e4)},
		build: func(_ uint64, v values) (*graph.Graph, error) { return generators.Complete(v.int("n")), nil },
	}, {
		Name: "leighton", Summary: "le450_5a, le450_15a or le450_25a", Parameters: []Parameter{whole("chromatic", "chromatic number", 5, 25)},
		build: func(_ uint64, v values) (*graph.Graph, error) {
			return leightonRecipes[v.int("chromatic")].Graph(), nil
		},
		check: func(v values) error {
			_, known := leightonRecipes[v.int("chromatic")]
			return require(known, "chromatic must be 5, 15 or 25")
		},
	}, {
		Name: "profile", Summary: "random, with given size and extreme degrees, as rnd_*", Seeded: true,
		Parameters: []Parameter{whole("n", "vertices", 2, 1e4), whole("edges", "edges", 0, 1e6), whole("min_degree", "least degree", 0, 1e4), whole("max_degree", "greatest degree", 0, 1e4)},
		build: func(seed uint64, v values) (*graph.Graph, error) {
			return generators.Profile{Vertices: v.int("n"), Edges: v.int("edges"), MinDegree: v.int("min_degree"), MaxDegree: v.int("max_degree")}.Graph(seed)
		},
	}, {
		Name: "planar", Summary: "a flipped triangulation thinned at random, as pl_*", Seeded: true,
		Parameters: []Parameter{planarSize, whole("edges", "edges", 0, 3e6)},
		build: func(seed uint64, v values) (*graph.Graph, error) {
			return generators.Planar(seed, v.int("n"), v.int("edges")), nil
		},
		check: func(v values) error {
			return require(v["edges"] <= 3*v["n"]-6, "a planar graph has at most 3n-6 edges")
		},
	}, {
		Name: "stacked", Summary: "a stacked triangulation", Seeded: true, Parameters: []Parameter{planarSize},
		build: func(seed uint64, v values) (*graph.Graph, error) { return generators.Stacked(seed, v.int("n")), nil },
	}, {
		Name: "flipped", Summary: "a triangulation shuffled by edge flips", Seeded: true, Parameters: []Parameter{planarSize},
		build: func(seed uint64, v values) (*graph.Graph, error) { return generators.Flipped(seed, v.int("n")), nil },
	}, {
		Name: "gnp", Summary: "G(n, p)", Seeded: true,
		Parameters: []Parameter{whole("n", "vertices", 1, 2e5), {Name: "p", Help: "probability of each edge", max: 1}},
		build: func(seed uint64, v values) (*graph.Graph, error) {
			return generators.GNP(seed, v.int("n"), v["p"]), nil
		},
		check: func(v values) error { return withinEdgeLimit(v["n"] * v["n"] * v["p"] / 2) },
	}, {
		Name: "queen", Summary: "a queen's moves on a board", Parameters: []Parameter{whole("rows", "rows", 1, 300), whole("columns", "columns", 1, 300)},
		build: func(_ uint64, v values) (*graph.Graph, error) {
			return generators.Queen(v.int("rows"), v.int("columns")), nil
		},
	}, {
		Name: "mycielski", Summary: "no triangle, and order + 1 colours, as DIMACS's myciel*", Parameters: []Parameter{whole("order", "order", 1, 15)},
		build: func(_ uint64, v values) (*graph.Graph, error) { return generators.Mycielski(v.int("order")), nil },
	}}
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

// Generate describes one graph of a family, under a name such as gnp_100_0.05_s3.
func Generate(family string, given map[string]float64, seed uint64) (Entry, error) {
	for _, f := range Families() {
		if f.Name == family {
			return f.entry(given, seed)
		}
	}
	return Entry{}, fmt.Errorf("unknown family %q", family)
}

func (f Family) entry(given values, seed uint64) (Entry, error) {
	plain := func(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
	e := Entry{Name: f.Name, Group: groupGenerated, load: built(func() (*graph.Graph, error) { return f.build(seed, given) })}
	for _, p := range f.Parameters {
		switch x, present := given[p.Name]; {
		case !present:
			return e, fmt.Errorf("%s needs %s, the %s", f.Name, p.Name, p.Help)
		case !(x >= p.min && x <= p.max):
			return e, fmt.Errorf("%s: %s = %s is outside %s to %s", f.Name, p.Name, plain(x), plain(p.min), plain(p.max))
		case p.Whole && x != math.Trunc(x):
			return e, fmt.Errorf("%s: %s = %s is not a whole number", f.Name, p.Name, plain(x))
		}
		e.Name += "_" + plain(given[p.Name])
	}
	if f.check != nil {
		if err := f.check(given); err != nil {
			return e, fmt.Errorf("%s: %w", f.Name, err)
		}
	}
	if f.Seeded {
		e.Family, e.Name = e.Name, fmt.Sprintf("%s_s%d", e.Name, seed)
	}
	return e, nil
}
