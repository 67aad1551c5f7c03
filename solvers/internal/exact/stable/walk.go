package stable

import (
	"math"
	"slices"

	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
)

// A Walk is a tabu search for heavy stable sets. A move takes a vertex in, and pushes its neighbours out.
type Walk struct {
	graph     Graph
	vertices  []int32   // that it may use
	strangers [][]int16 // for each of those, the places of the others that are not its neighbours
	random    *effort.Random
}

// NewWalk returns a walk among some of a graph's vertices.
func NewWalk(g Graph, vertices []int32, random *effort.Random, r *effort.Routine) *Walk {
	w := &Walk{graph: g, vertices: vertices, strangers: make([][]int16, len(vertices)), random: random}
	var row []int16
	for i, v := range vertices {
		row = row[:0]
		for j, u := range vertices {
			if i != j && !g[v].Has(u) {
				row = append(row, int16(j))
			}
		}
		w.strangers[i] = slices.Clone(row)
	}
	r.Work(3 * len(vertices) * len(vertices))
	return w
}

// Heavier makes so many moves, and visits each set that beats both limit and all before it, until visit refuses.
func (w *Walk) Heavier(weights []int64, limit int64, moves int, r *effort.Routine, visit func(set []int32) bool) {
	w.run(weights, limit, true, moves, r, visit)
}

// Sample is Heavier for every set that it meets above limit, some perhaps several times.
func (w *Walk) Sample(weights []int64, limit int64, moves int, r *effort.Routine, visit func(set []int32) bool) {
	w.run(weights, limit, false, moves, r, visit)
}

func (w *Walk) run(weights []int64, limit int64, rising bool, moves int, r *effort.Routine, visit func(set []int32) bool) {
	const barred, restartMoves = math.MinInt64 / 4, 4000
	// reach is what the set would weigh after a move to each vertex, plus barred for a member or one that is tabu.
	reach := make([]int64, len(w.vertices))
	for i, v := range w.vertices {
		if reach[i] = weights[v]; weights[v] == 0 {
			reach[i] = 2 * barred
		}
	}
	var members, ties []int
	var freedAt [32][]int // by move
	spread := func(i int, weight int64) {
		for _, j := range w.strangers[i] {
			reach[j] += weight
		}
	}
	for move := 0; move < moves && len(reach) > 0; move++ {
		due := &freedAt[move%len(freedAt)]
		for _, i := range *due {
			reach[i] -= barred
		}
		*due, ties = (*due)[:0], ties[:0]
		best := int64(0)
		for i, weight := range reach {
			if weight >= best {
				if weight > best {
					best, ties = weight, ties[:0]
				}
				ties = append(ties, i)
			}
		}
		in := w.random.Below(len(reach))
		if (move%restartMoves != 0 || reach[in] < 0) && len(ties) > 0 {
			in = ties[w.random.Below(len(ties))]
		}
		work := 40 + len(reach)
		if weight := reach[in]; weight > 0 {
			members = slices.DeleteFunc(members, func(i int) bool {
				if !w.graph[w.vertices[in]].Has(w.vertices[i]) {
					return false
				}
				spread(i, -weights[w.vertices[i]])
				later := &freedAt[(move+3+w.random.Below(8))%len(freedAt)]
				*later, work = append(*later, i), work+len(w.strangers[i])/2
				return true
			})
			spread(in, weights[w.vertices[in]])
			members, reach[in], work = append(members, in), reach[in]+barred, work+len(w.strangers[in])/2
			if weight > limit {
				if rising {
					limit = weight
				}
				if !visit(w.named(members)) {
					return
				}
			}
		}
		if !r.Work(work) {
			return
		}
	}
}

func (w *Walk) named(places []int) (set []int32) {
	for _, i := range places {
		set = append(set, w.vertices[i])
	}
	return set
}

// Range returns the vertices 0 to n-1.
func Range(n int) []int32 {
	vertices := make([]int32, n)
	for v := range vertices {
		vertices[v] = int32(v)
	}
	return vertices
}
