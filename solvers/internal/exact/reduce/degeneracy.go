package reduce

import (
	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
)

// AccessCost is the work of reaching a neighbour's entry in an array, which grows once that leaves the cache.
func AccessCost(g *graph.Graph) int { return min(3+g.Vertices()>>14, 30) }

// Degeneracy returns the order in which vertices go if one of least degree is
// removed each time (Batagelj and Zaveršnik, 2003), or nil if the meter stops.
func Degeneracy(g *graph.Graph, m *effort.Meter) []int32 {
	n, cost := g.Vertices(), AccessCost(g)
	degree, order, place := make([]int32, n), make([]int32, n), make([]int32, n)
	start := make([]int32, g.Stats().MaxDegree+2) // of each degree's stretch of the order
	for v := range n {
		degree[v] = int32(g.Degree(v))
		start[degree[v]]++
	}
	for d := 1; d < len(start); d++ {
		start[d] += start[d-1]
	}
	for v, d := range degree {
		start[d]--
		place[v], order[start[d]] = start[d], int32(v)
	}
	for i := range order {
		v := order[i]
		if !m.Charge(2 * cost * (1 + g.Degree(int(v)))) {
			return nil
		}
		for _, u := range g.Neighbors(int(v)) {
			if d := degree[u]; d > degree[v] {
				first := order[start[d]]
				order[place[u]], order[start[d]] = first, u
				place[first], place[u] = place[u], start[d]
				start[d]++
				degree[u]--
			}
		}
	}
	return order
}
