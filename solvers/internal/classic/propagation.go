package classic

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/budget"
)

// domains holds the colours left to each vertex, and the trail that restores them.
type domains struct {
	graph        *graph.Graph
	k            int32
	removed      [][]bool // by colour, from 1, and then by vertex
	size         []int32
	instantiated []bool
	queued       []bool // shrank since look-ahead last revised the arcs to it
	removals     []removal
}

type removal struct{ vertex, color int32 }

// init reports whether the budget lasted.
func (d *domains) init(g *graph.Graph, k int32, b *budget.Budget) bool {
	n := g.Vertices()
	*d = domains{
		graph: g, k: k,
		removed:      make([][]bool, k+1),
		size:         slices.Repeat([]int32{k}, n),
		instantiated: make([]bool, n),
		queued:       make([]bool, n),
		// On one path an edge removes at most one colour.
		removals: make([]removal, 0, min(g.Edges(), n*int(k))),
	}
	for c := range k {
		if !b.Spend(n) {
			return false
		}
		d.removed[c+1] = make([]bool, n)
	}
	return true
}

// nextColor returns v's first colour above after and up to highest, or 0.
func (d *domains) nextColor(v, after, highest int32) int32 {
	for c := after + 1; c <= highest; c++ {
		if !d.removed[c][v] {
			return c
		}
	}
	return 0
}

// remove takes c from v's domain, and reports whether a colour is left.
func (d *domains) remove(v, c int32) bool {
	d.removed[c][v] = true
	d.removals = append(d.removals, removal{v, c})
	d.size[v]--
	return d.size[v] > 0
}

// restore undoes all but the first keep removals.
func (d *domains) restore(keep int) {
	removed, size := d.removed, d.size
	for _, r := range d.removals[keep:] {
		removed[r.color][r.vertex] = false
		size[r.vertex]++
	}
	d.removals = d.removals[:keep]
}

// forwardCheck removes v's colour c from its uninstantiated neighbours. It fails on an empty domain.
// The last listed neighbour comes first, as in a linked list that took each edge at its head.
func (d *domains) forwardCheck(v, c int32) bool {
	removed, instantiated := d.removed[c], d.instantiated
	for _, u := range slices.Backward(d.graph.ListedNeighbors(int(v))) {
		if !instantiated[u] && !removed[u] && !d.remove(u, c) {
			return false
		}
	}
	return true
}

// lookAhead is AC-3, starting from the removals from first on: whenever a domain shrinks,
// every arc to its vertex is revised. The trail is the queue.
// It fails on an empty domain, or when the budget runs out.
func (d *domains) lookAhead(first int, b *budget.Budget) bool {
	for _, r := range d.removals[first:] {
		d.queued[r.vertex] = true
	}
	for i := first; i < len(d.removals); i++ {
		shrunk := d.removals[i].vertex
		if !d.queued[shrunk] {
			continue
		}
		d.queued[shrunk] = false
		neighbors := d.graph.Neighbors(int(shrunk))
		if !b.Spend(len(neighbors) + int(d.k)) {
			return false
		}
		unsupported := d.unsupportedBy(shrunk)
		for _, u := range neighbors {
			if !d.instantiated[u] && !d.revise(u, unsupported) {
				return false
			}
		}
	}
	return true
}

// unsupportedBy returns the colour of a neighbour that no colour of v differs from, or 0.
func (d *domains) unsupportedBy(v int32) int32 {
	if d.size[v] > 1 {
		return 0
	}
	return d.nextColor(v, 0, d.k)
}

// revise makes an arc from u consistent, and reports whether u has a colour left.
func (d *domains) revise(u, unsupported int32) bool {
	if unsupported == 0 || d.removed[unsupported][u] {
		return true
	}
	d.queued[u] = true
	return d.remove(u, unsupported)
}
