package fractional

import (
	"math/bits"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
	"github.com/colorbench/colorbench/solvers/internal/exact/stable"
)

// mostRefusals among the last 16 vertices show that a subgraph has stopped growing.
const mostRefusals = 11

// ByCounting gives weights of 0 and 1: m vertices with no stable set of more than a need m / a colours. It grows such a subgraph
// a vertex at a time, refuses those that would make a larger stable set, and allows one more when it has to refuse too many.
// So it has a bound at any time. If it returns unclosed, that is at least n / α, where α is the size of the largest stable set.
func ByCounting(g *graph.Graph, b Bounds, r *effort.Routine) {
	n, rows := g.Vertices(), stable.From(g)
	counter, kept, strangers := stable.NewCounter(rows, r), stable.NewSet(n), stable.NewSet(n)
	weights, size := make([]int64, n), 0
	// The vertex with the most neighbours in the subgraph comes next, which keeps that dense.
	affinity := make([]int, n)
	for v := range affinity {
		affinity[v] = g.Degree(v)
	}
	promising := func(vertices, largest int) bool {
		least, _ := b.Open()
		return vertices > least*largest
	}
	for largest := 1; promising(n, largest) && !r.Closed(); largest++ {
		refused, refusals, lately := make([]bool, n), 0, uint16(0)
		for size+refusals < n && promising(n-refusals, largest) && r.Work(3*n) {
			v := -1
			for u := range affinity {
				if weights[u] == 0 && !refused[u] && (v < 0 || affinity[u] > affinity[v]) {
					v = u
				}
			}
			for w := range kept {
				strangers[w] = kept[w] &^ rows[v][w]
			}
			if lately <<= 1; !counter.Lacks(strangers, largest) {
				refused[v], refusals, lately = true, refusals+1, lately|1
				if bits.OnesCount16(lately) >= mostRefusals && promising(n, largest+1) {
					break
				}
				continue
			}
			kept.Add(int32(v))
			for _, u := range g.Neighbors(v) {
				affinity[u] += n
			}
			if weights[v], size = 1, size+1; promising(size, largest) {
				b.Weigh((size+largest-1)/largest, weights)
			}
		}
	}
}
