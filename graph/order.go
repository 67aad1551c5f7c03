package graph

import (
	"iter"
	"slices"
)

// ListedEdges yields each edge once, with U < V, in the order in which New was
// first given it. The paper's algorithms break ties by this order.
func (g *Graph) ListedEdges() iter.Seq[Edge] {
	if g.listedEdges == nil {
		return g.AllEdges()
	}
	return slices.Values(g.listedEdges)
}

// ListedNeighbors returns v's neighbours in the order of ListedEdges. The caller must not change them.
func (g *Graph) ListedNeighbors(v int) []int32 {
	return g.listed[g.starts[v]:g.starts[v+1]:g.starts[v+1]]
}

// Ascending returns the same graph with its edges listed as AllEdges yields them, in constant time.
func (g *Graph) Ascending() *Graph {
	return &Graph{starts: g.starts, neighbors: g.neighbors, listed: g.neighbors}
}

func (e Edge) lowerEndFirst() Edge { return Edge{min(e.U, e.V), max(e.U, e.V)} }

// ascend reports whether the distinct edges first appear in ascending order,
// which is so when every one of them is higher than all before it.
func ascend(edges []Edge, distinct int) bool {
	var highest Edge
	for _, e := range edges {
		if e = e.lowerEndFirst(); e.U > highest.U || e.U == highest.U && e.V > highest.V {
			highest = e
			distinct--
		}
	}
	return distinct == 0
}

// rememberOrder takes over lists, the adjacency lists as the edges filled them, repeats included.
func (g *Graph) rememberOrder(edges []Edge, starts []int, lists []int32) {
	const repeat = -1
	seenFrom := slices.Repeat([]int32{-1}, g.Vertices())
	for v := range int32(g.Vertices()) {
		for i := starts[v]; i < starts[v+1]; i++ {
			if u := lists[i]; seenFrom[u] == v {
				lists[i] = repeat
			} else {
				seenFrom[u] = v
			}
		}
	}
	g.listedEdges = make([]Edge, 0, g.Edges())
	for _, e := range edges {
		if lists[starts[e.U]] != repeat {
			g.listedEdges = append(g.listedEdges, e.lowerEndFirst())
		}
		starts[e.U]++
		starts[e.V]++
	}
	if lists = slices.DeleteFunc(lists, func(u int32) bool { return u == repeat }); !slices.Equal(lists, g.neighbors) {
		g.listed = lists
	}
}
