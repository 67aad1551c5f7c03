package generators

import (
	"github.com/colorbench/colorbench/graph"
)

var completeFamily = Family{
	Name: "complete", Summary: "every pair is an edge", Parameters: []Parameter{whole("n", "vertices", 1, 1e4)},
	build: func(_ uint64, v values) (*graph.Graph, error) { return Complete(v.int("n")), nil },
}

// Complete returns the graph on n vertices in which every pair is an edge.
func Complete(n int) *graph.Graph {
	var edges []graph.Edge
	for u := range n {
		for v := range u {
			edges = append(edges, edge(u, v))
		}
	}
	return build(n, edges)
}
