package generators

import (
	"github.com/colorbench/colorbench/graph"
)

var mycielskiFamily = Family{
	Name: "mycielski", Summary: "no triangle, and order + 1 colours, as DIMACS's myciel*", Parameters: []Parameter{whole("order", "order", 1, 15)},
	build: func(_ uint64, v values) (*graph.Graph, error) { return Mycielski(v.int("order")), nil },
}

// Mycielski returns the triangle-free graph that needs order+1 colours, numbered as DIMACS's myciel3 to myciel7 are.
func Mycielski(order int) *graph.Graph {
	n, edges := 2, []graph.Edge{edge(0, 1)}
	for range order - 1 {
		for _, e := range edges {
			edges = append(edges, edge(int(e.U), n+int(e.V)), edge(int(e.V), n+int(e.U)))
		}
		for v := range n {
			edges = append(edges, edge(n+v, 2*n))
		}
		n = 2*n + 1
	}
	return build(n, edges)
}
