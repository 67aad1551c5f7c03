// Package stable finds stable sets: vertices of which no two are adjacent, and which can so share a colour.
// The fractional bound, tiling and extraction all stand on it.
package stable

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/colorbench/colorbench/graph"
)

// MaxVertices keeps a Graph's quadratic memory, and the time to build it, small.
const MaxVertices = 2048

// A Set has a bit for each vertex.
type Set []uint64

// NewSet returns an empty set of vertices below n.
func NewSet(n int) Set { return make(Set, (n+63)/64) }

// Has reports whether v is a member.
func (s Set) Has(v int32) bool { return s[v>>6]>>(v&63)&1 != 0 }

// Add makes v a member.
func (s Set) Add(v int32) { s[v>>6] |= 1 << (v & 63) }

// Remove takes v out.
func (s Set) Remove(v int32) { s[v>>6] &^= 1 << (v & 63) }

// Meets reports whether two sets share a member.
func (s Set) Meets(other Set) bool {
	for w, word := range s {
		if word&other[w] != 0 {
			return true
		}
	}
	return false
}

// All yields the members in ascending order.
func (s Set) All() iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for w, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(int32(w<<6 + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}

// A Graph is each vertex's neighbours.
type Graph []Set

func newGraph(n int) Graph {
	words := len(NewSet(n))
	g, memory := make(Graph, n), make(Set, n*words)
	for v := range g {
		g[v] = memory[v*words:][:words:words]
	}
	return g
}

// From copies a graph of at most MaxVertices.
func From(g *graph.Graph) Graph {
	rows := newGraph(g.Vertices())
	for v, row := range rows {
		for _, u := range g.Neighbors(v) {
			row.Add(u)
		}
	}
	return rows
}

// Clone returns a copy that can be changed.
func (g Graph) Clone() Graph {
	rows := newGraph(len(g))
	for v := range g {
		copy(rows[v], g[v])
	}
	return rows
}

// Join adds an edge.
func (g Graph) Join(u, v int32) {
	g[u].Add(v)
	g[v].Add(u)
}

// Maximal returns a stable set with every candidate added that still fits, in their order.
func (g Graph) Maximal(set, candidates []int32) []int32 {
	members := NewSet(len(g))
	for _, v := range set {
		members.Add(v)
	}
	for _, v := range candidates {
		if !members.Has(v) && !g[v].Meets(members) {
			members.Add(v)
		}
	}
	return slices.Collect(members.All())
}
