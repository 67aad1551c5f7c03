// Package dsatur gives the exact solver its first colourings, in about linear
// time, and an exhaustive search that beats clause learning on small dense graphs.
package dsatur

import (
	"math/bits"
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
	"github.com/colorbench/colorbench/solvers/internal/exact/reduce"
)

// SmallestLast gives each vertex the first free colour, from the end of a
// degeneracy order (Matula and Beck, 1983). It returns nil if the meter stops.
func SmallestLast(g *graph.Graph, order []int32, m *effort.Meter) []int32 {
	coloring := slices.Repeat([]int32{-1}, g.Vertices())
	takenAt := make([]int, g.Stats().MaxDegree+2) // by colour + 1
	for i, v := range slices.Backward(order) {
		if !m.Charge(reduce.AccessCost(g) * (1 + g.Degree(int(v)))) {
			return nil
		}
		for _, u := range g.Neighbors(int(v)) {
			takenAt[coloring[u]+1] = i + 1
		}
		coloring[v] = int32(slices.IndexFunc(takenAt[1:], func(at int) bool { return at != i+1 }))
	}
	return coloring
}

// maxSeenWords bounds the memory of Greedy, at 256 MiB.
const maxSeenWords = 1 << 25

// Greedy always colours a vertex that sees the most colours, and among those one
// of highest degree (Brélaz, 1979). It returns nil if that takes more than k
// colours or too much memory, or if the meter stops.
func Greedy(g *graph.Graph, k int, m *effort.Meter) []int32 {
	n, words := g.Vertices(), k/64+1
	if n*words > maxSeenWords {
		return nil
	}
	seen, coloring := make([]uint64, n*words), make([]int32, n)
	waiting := queue{place: make([]int32, n), entries: make([]entry, 0, n)}
	for v := range n {
		if !m.Charge(20) {
			return nil
		}
		waiting.push(entry{int64(g.Degree(v)), int32(v)})
	}
	for range n {
		v := int(waiting.pop())
		word := slices.IndexFunc(seen[v*words:][:words], func(w uint64) bool { return ^w != 0 })
		c := word*64 + bits.TrailingZeros64(^seen[v*words+word])
		if c >= k || !m.Charge(reduce.AccessCost(g)*(20+3*g.Degree(v))) {
			return nil
		}
		coloring[v] = int32(c)
		for _, u := range g.Neighbors(v) {
			if at, bit := int(u)*words+word, uint64(1)<<(c%64); waiting.holds(u) && seen[at]&bit == 0 {
				seen[at] |= bit
				waiting.raise(u, 1<<32)
			}
		}
	}
	return coloring
}
