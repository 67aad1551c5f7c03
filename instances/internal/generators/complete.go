package generators

import "github.com/colorbench/colorbench/graph"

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
