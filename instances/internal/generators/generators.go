// Package generators builds graphs, one family a file, for the catalogue at the
// start of the flow. A seed gives the same graph on every machine and Go version:
// the package has its own random numbers, rounds nothing and never ranges over a map.
package generators

import "github.com/colorbench/colorbench/graph"

func edge(u, v int) graph.Edge { return graph.Edge{U: int32(u), V: int32(v)} }

// build lists the edges in ascending order, so that ties do not depend on how a generator happens to make them.
func build(vertices int, edges []graph.Edge) *graph.Graph {
	return buildInOrder(vertices, edges).Ascending()
}

// buildInOrder panics on a bad size or edge, which only a fault in the calling code can produce.
func buildInOrder(vertices int, edges []graph.Edge) *graph.Graph {
	g, err := graph.New(vertices, edges)
	if err != nil {
		panic("generators: " + err.Error())
	}
	return g
}
