package generators

import "github.com/colorbench/colorbench/graph"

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
