// Package reduce shrinks a graph before the exact solver searches it. A vertex
// with fewer than k neighbours can always be coloured last, and one whose
// neighbours all belong to another can take that one's colour. Each removal may allow more.
package reduce

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
)

// A Reduction is what remains of a graph. For any number of colours from the
// k that it was made for, it can be coloured exactly if the graph can.
type Reduction struct {
	Graph *graph.Graph

	from     *graph.Graph
	original []int32 // of each vertex that remains; nil if all do
	removals []removal
}

// A removal's twin is the vertex that dominates it, or -1 if its degree was low.
type removal struct{ vertex, twin int32 }

const (
	// dominationWorkPerEdge bounds the search for dominated vertices, which is quadratic at worst.
	dominationWorkPerEdge = 150
	leastDominationWork   = 50_000_000
	// maxRebuiltEdges keeps the one step that cannot be interrupted to some tens of milliseconds.
	maxRebuiltEdges = 500_000
)

// Core reduces g for k colours or more. If nothing goes, or the meter stops, its Graph is g itself.
func Core(g *graph.Graph, k int, m *effort.Meter) *Reduction {
	n := g.Vertices()
	r := &reducer{graph: g, k: int32(min(k, n)), meter: m, cost: AccessCost(g), degree: make([]int32, n), removed: make([]bool, n), edges: g.Edges()}
	for v := range n {
		if r.degree[v] = int32(g.Degree(v)); r.degree[v] < r.k {
			r.low = append(r.low, int32(v))
		}
	}
	r.removeLow()
	if r.edges <= maxRebuiltEdges {
		r.removeDominated()
	}
	if len(r.removals) == 0 || r.edges > maxRebuiltEdges || m.Stopped() {
		return &Reduction{Graph: g}
	}
	return r.rebuild()
}

type reducer struct {
	graph    *graph.Graph
	k        int32
	meter    *effort.Meter
	cost     int
	degree   []int32 // among the vertices that remain
	removed  []bool
	edges    int
	low      []int32
	removals []removal
}

func (r *reducer) remove(v, twin int32) {
	r.removed[v], r.edges = true, r.edges-int(r.degree[v])
	r.removals = append(r.removals, removal{v, twin})
	for _, u := range r.graph.Neighbors(int(v)) {
		if r.degree[u]--; r.degree[u] == r.k-1 && !r.removed[u] {
			r.low = append(r.low, u)
		}
	}
	r.meter.Charge(r.cost * (1 + r.graph.Degree(int(v))))
}

func (r *reducer) removeLow() {
	for len(r.low) > 0 && !r.meter.Stopped() {
		v := r.low[len(r.low)-1]
		r.low = r.low[:len(r.low)-1]
		r.remove(v, -1)
	}
}

func (r *reducer) removeDominated() {
	end := r.meter.Total() + leastDominationWork + dominationWorkPerEdge*int64(r.edges)
	var neighbors, candidates []int32
	for before := -1; before < len(r.removals); {
		before = len(r.removals)
		for v := range int32(len(r.removed)) {
			if r.removed[v] {
				continue
			}
			if !r.meter.Charge(r.cost*r.graph.Degree(int(v))) || r.meter.Total() > end {
				return
			}
			neighbors = r.remaining(neighbors[:0], v)
			if len(neighbors) == 0 {
				continue
			}
			sparsest := slices.MinFunc(neighbors, func(a, b int32) int { return int(r.degree[a] - r.degree[b]) })
			candidates = slices.DeleteFunc(r.remaining(candidates[:0], sparsest), func(u int32) bool { return u == v || r.degree[u] < r.degree[v] })
			if twins := r.adjacentToAll(candidates, neighbors); len(twins) > 0 {
				r.remove(v, twins[0])
				r.removeLow()
			}
		}
	}
}

func (r *reducer) remaining(into []int32, around int32) []int32 {
	for _, u := range r.graph.Neighbors(int(around)) {
		if !r.removed[u] {
			into = append(into, u)
		}
	}
	return into
}

// adjacentToAll narrows ascending candidates. It takes the vertices from both
// ends, since those with near numbers tend to have the same neighbours.
func (r *reducer) adjacentToAll(candidates, vertices []int32) []int32 {
	for i := 0; i < len(vertices) && len(candidates) > 0; i++ {
		at := i / 2
		if i%2 == 1 {
			at = len(vertices) - 1 - at
		}
		row, kept := r.graph.Neighbors(int(vertices[at])), candidates[:0]
		r.meter.Charge(r.cost + min(25*len(candidates), 4*len(row)))
		for _, u := range candidates {
			if len(row) > 8*len(candidates) {
				skip, _ := slices.BinarySearch(row, u)
				row = row[skip:]
			}
			for len(row) > 0 && row[0] < u {
				row = row[1:]
			}
			if len(row) > 0 && row[0] == u {
				kept = append(kept, u)
			}
		}
		candidates = kept
	}
	return candidates
}

func (r *reducer) rebuild() *Reduction {
	reduction := &Reduction{from: r.graph, original: []int32{}, removals: r.removals}
	number := make([]int32, len(r.removed))
	edges := make([]graph.Edge, 0, r.edges)
	for v, gone := range r.removed {
		if gone {
			continue
		}
		number[v] = int32(len(reduction.original))
		reduction.original = append(reduction.original, int32(v))
		for _, u := range r.graph.Neighbors(v) {
			if int(u) < v && !r.removed[u] {
				edges = append(edges, graph.Edge{U: number[u], V: number[v]})
			}
		}
	}
	r.meter.Charge(30 * len(edges))
	core, _ := graph.New(len(reduction.original), edges) // a subgraph's edges are valid
	reduction.Graph = core.Ascending()
	return reduction
}
