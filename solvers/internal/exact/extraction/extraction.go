// Package extraction colours a large dense graph by taking large stable sets out of it, until local search can do the rest.
package extraction

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/internal/colors"
	"github.com/colorbench/colorbench/solvers/internal/exact/dsatur"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
	"github.com/colorbench/colorbench/solvers/internal/exact/local"
	"github.com/colorbench/colorbench/solvers/internal/exact/stable"
)

// Residue is how many vertices are best left to local search.
const Residue = 300

// Color offers one colouring after another, each with four times the effort of the last.
func Color(g *graph.Graph, residue int, seed uint64, offer func([]int32), r *effort.Routine) {
	rows, random := stable.From(g), effort.NewRandom(seed)
	for moves := 2000; !r.Closed(); moves = min(4*moves, 1<<24) {
		coloring, left, color := make([]int32, len(rows)), stable.Range(len(rows)), int32(0)
		for size := len(rows); len(left) > residue && !r.Closed(); color++ {
			class := largestFound(rows, left, size, moves, random, r)
			for _, v := range class {
				coloring[v] = color
			}
			left, size = slices.DeleteFunc(left, func(v int32) bool { return slices.Contains(class, v) }), len(class)
		}
		if r.Closed() {
			return
		}
		rest := descend(induced(rows, left), 10*moves, random, r)
		if rest == nil {
			return
		}
		for i, v := range left {
			coloring[v] = color + rest[i]
		}
		offer(coloring)
		r.Pause()
	}
}

// largestFound stops at a set as large as the last, since a smaller graph seldom has a larger one.
func largestFound(g stable.Graph, among []int32, enough, moves int, random *effort.Random, r *effort.Routine) []int32 {
	best := []int32{among[0]}
	stable.NewWalk(g, among, random, r).Heavier(slices.Repeat([]int64{1}, len(g)), 1, moves, r, func(set []int32) bool {
		best = set
		return len(set) < enough
	})
	return g.Maximal(best, among)
}

func induced(g stable.Graph, vertices []int32) *graph.Graph {
	var edges []graph.Edge
	for i, v := range vertices {
		for j, u := range vertices[:i] {
			if g[v].Has(u) {
				edges = append(edges, graph.Edge{U: int32(j), V: int32(i)})
			}
		}
	}
	part, _ := graph.New(len(vertices), edges) // every edge is within range, and no loop
	return part
}

// descend lowers the number of colours until so many moves fail to. It returns nil if the solve has stopped.
func descend(g *graph.Graph, moves int, random *effort.Random, r *effort.Routine) []int32 {
	if g.Vertices() == 0 {
		return []int32{}
	}
	best := dsatur.Greedy(g, g.Vertices(), r.Meter)
	for best != nil {
		_, used := colors.ByFirstUse(best, 0)
		better := local.Evolve(g, used-1, best, moves, random, r)
		if better == nil {
			break
		}
		best, _ = colors.ByFirstUse(better, 0)
	}
	return best
}
