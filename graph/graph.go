// Package graph holds the immutable undirected graph that everything else
// works on. It is the start of the flow: readers and generators build a Graph,
// solvers colour it, and a result folder records its statistics and fingerprint.
package graph

import (
	"fmt"
	"iter"
	"math"
	"slices"
)

// An Edge joins two vertices, numbered from 0.
type Edge struct{ U, V int32 }

// A Graph is a simple undirected graph on the vertices 0 to Vertices()-1.
// It has no name, so that no solver can recognise one, and is safe for concurrent use.
type Graph struct {
	starts    []int // the neighbours of v are neighbors[starts[v]:starts[v+1]]
	neighbors []int32
	// listed is neighbors in the order of listedEdges, and the same memory where that changes nothing.
	listed      []int32
	listedEdges []Edge // nil if they ascend
}

// New builds a graph in linear time. An edge may be listed in either direction
// and more than once. A self-loop or a vertex out of range is an error.
// The graph remembers the order of the edges: see [Graph.ListedEdges].
func New(vertices int, edges []Edge) (*Graph, error) {
	if vertices < 0 || vertices > math.MaxInt32 {
		return nil, fmt.Errorf("a graph cannot have %d vertices", vertices)
	}
	starts := make([]int, vertices+1)
	for _, e := range edges {
		if min(e.U, e.V) < 0 || int(max(e.U, e.V)) >= vertices {
			return nil, fmt.Errorf("edge %d-%d is outside the vertices 0 to %d", e.U, e.V, vertices-1)
		}
		if e.U == e.V {
			return nil, fmt.Errorf("vertex %d has a self-loop", e.U)
		}
		starts[e.U+1]++
		starts[e.V+1]++
	}
	for v := range vertices {
		starts[v+1] += starts[v]
	}
	unsorted := make([]int32, starts[vertices])
	ends := slices.Clone(starts)
	for _, e := range edges {
		unsorted[ends[e.U]], unsorted[ends[e.V]] = e.V, e.U
		ends[e.U]++
		ends[e.V]++
	}
	g := sortedWithoutRepeats(starts, unsorted)
	if !ascend(edges, g.Edges()) {
		g.rememberOrder(edges, starts, unsorted)
	}
	return g, nil
}

// sortedWithoutRepeats transposes symmetric adjacency lists, which sorts them without comparing.
func sortedWithoutRepeats(starts []int, unsorted []int32) *Graph {
	vertices := len(starts) - 1
	sorted := make([]int32, len(unsorted))
	ends := slices.Clone(starts)
	for v := range vertices {
		for _, u := range unsorted[starts[v]:starts[v+1]] {
			sorted[ends[u]] = int32(v)
			ends[u]++
		}
	}
	kept := 0
	for v := range vertices {
		ends[v] = kept
		kept += copy(sorted[kept:], slices.Compact(sorted[starts[v]:starts[v+1]]))
	}
	ends[vertices] = kept
	return &Graph{starts: ends, neighbors: sorted[:kept], listed: sorted[:kept]}
}

// Vertices returns the number of vertices.
func (g *Graph) Vertices() int { return len(g.starts) - 1 }

// Edges returns the number of edges.
func (g *Graph) Edges() int { return len(g.neighbors) / 2 }

// Degree returns the number of v's neighbours.
func (g *Graph) Degree(v int) int { return g.starts[v+1] - g.starts[v] }

// Neighbors returns v's neighbours in ascending order. The caller must not change them.
func (g *Graph) Neighbors(v int) []int32 {
	return g.neighbors[g.starts[v]:g.starts[v+1]:g.starts[v+1]]
}

// Adjacent reports whether an edge joins u and v.
func (g *Graph) Adjacent(u, v int) bool {
	_, found := slices.BinarySearch(g.Neighbors(u), int32(v))
	return found
}

// AllEdges yields each edge once, with U < V, in ascending order.
func (g *Graph) AllEdges() iter.Seq[Edge] {
	return func(yield func(Edge) bool) {
		for u := range g.Vertices() {
			for _, v := range g.Neighbors(u) {
				if int32(u) < v && !yield(Edge{int32(u), v}) {
					return
				}
			}
		}
	}
}
