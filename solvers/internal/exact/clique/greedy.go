package clique

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
)

// Greedy takes every vertex that fits, from the dense end of a degeneracy order.
func Greedy(g *graph.Graph, order []int32, m *effort.Meter) (clique []int32) {
	adjacent := make([]int32, g.Vertices()) // to how many of the clique
	for _, v := range slices.Backward(order) {
		if int(adjacent[v]) < len(clique) {
			continue
		}
		clique = append(clique, v)
		if !m.Charge(2 * g.Degree(int(v))) {
			break
		}
		for _, u := range g.Neighbors(int(v)) {
			adjacent[u]++
		}
	}
	return clique
}
