package generators

import (
	"github.com/colorbench/colorbench/graph"
)

var gnpFamily = Family{
	Name: "gnp", Summary: "G(n, p)", Seeded: true,
	Parameters: []Parameter{whole("n", "vertices", 1, 2e5), {Name: "p", Help: "probability of each edge", max: 1}},
	build: func(seed uint64, v values) (*graph.Graph, error) {
		return GNP(seed, v.int("n"), v["p"]), nil
	},
	check: func(v values) error { return withinEdgeLimit(v["n"] * v["n"] * v["p"] / 2) },
}

// GNP returns a graph on n vertices in which each pair is an edge with probability p.
func GNP(seed uint64, n int, p float64) *graph.Graph {
	r := random(seed)
	var edges []graph.Edge
	for u := range n {
		for v := range u {
			// Both sides are exact: a 53-bit integer, and p scaled by a power of two.
			if float64(r.next()>>11) < p*(1<<53) {
				edges = append(edges, edge(u, v))
			}
		}
	}
	return build(n, edges)
}
