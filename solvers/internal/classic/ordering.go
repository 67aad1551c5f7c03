package classic

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/budget"
	"github.com/colorbench/colorbench/solvers/internal/variant"
)

// ordering keeps the uninstantiated vertices in the paper's array of lists.
//
// The row is the primary key: the colours lost from the domain in versions 1 to 3,
// the coloured neighbours in version 4. The column is the secondary key: the rank of the
// degree among the distinct degrees in versions 3 and 4, and 0 otherwise. The primary key
// never exceeds the degree, so a row ends at the last degree that can reach it, and a hub
// costs one column instead of a square. Rows lie highest first: the best list is the lowest.
//
// A vertex whose primary key changes goes to the front of its new list, so the last to move wins a tie.
type ordering struct {
	graph            *graph.Graph
	version          variant.Ordering
	domains          *domains
	lists            buckets
	rowStart         []int32
	column           []int32
	coloredNeighbors []int32
	highestDegree    int32    // the lowest-numbered vertex of that degree
	shrunk           indexSet // look-ahead's changes, by distance from the highest vertex
	shrunkNeighbors  []removal
}

// init reports whether the budget lasted.
func (o *ordering) init(g *graph.Graph, version variant.Ordering, d *domains, b *budget.Budget) bool {
	n := g.Vertices()
	*o = ordering{graph: g, version: version, domains: d, column: make([]int32, n), shrunk: newIndexSet(n)}
	for v := range n {
		if g.Degree(v) > g.Degree(int(o.highestDegree)) {
			o.highestDegree = int32(v)
		}
	}
	o.shrunkNeighbors = make([]removal, 0, g.Stats().MaxDegree)
	rowLengths := slices.Repeat([]int32{1}, int(d.k)+1)
	keyChanges := cap(d.removals)
	switch version {
	case variant.SmallestDomainThenDegree:
		rowLengths = o.rankDegrees()
		rowLengths = rowLengths[:min(len(rowLengths), int(d.k)+1)]
	case variant.MostColoredNeighborsThenDegree:
		rowLengths, keyChanges = o.rankDegrees(), g.Edges()
		o.coloredNeighbors = make([]int32, n)
	}
	o.rowStart = make([]int32, len(rowLengths))
	var lists int32
	for row, length := range slices.Backward(rowLengths) {
		o.rowStart[row] = lists
		lists += length
	}
	if !b.Spend(n) {
		return false
	}
	o.lists = newBuckets(n, int(lists), n+keyChanges)
	for v := int32(n) - 1; v >= 0; v-- {
		o.lists.pushFront(v, o.list(0, v))
	}
	return b.Spend(n + int(lists))
}

// rankDegrees fills the columns, and returns for each row the number of distinct degrees that reach it.
func (o *ordering) rankDegrees() []int32 {
	reaching := make([]int32, o.graph.Stats().MaxDegree+1)
	for v := range o.column {
		reaching[o.graph.Degree(v)] = 1
	}
	for degree := len(reaching) - 2; degree >= 0; degree-- {
		reaching[degree] += reaching[degree+1]
	}
	for v := range o.column {
		o.column[v] = reaching[o.graph.Degree(v)] - 1
	}
	return reaching
}

func (o *ordering) list(row, v int32) int32 { return o.rowStart[row] + o.column[v] }

// take removes and returns the vertex to instantiate at a depth.
func (o *ordering) take(depth int) int32 {
	v := o.lists.first()
	if depth == 0 && o.version == variant.SmallestDomainFromHighestDegree {
		v = o.highestDegree
	}
	o.lists.remove(v)
	// This key does not depend on the colour, so it changes once a vertex and not once a node.
	if o.version == variant.MostColoredNeighborsThenDegree {
		instantiated, colored := o.domains.instantiated, o.coloredNeighbors
		for _, u := range slices.Backward(o.graph.ListedNeighbors(int(v))) {
			if !instantiated[u] {
				colored[u]++
				o.lists.remove(u)
				o.lists.pushFront(u, o.list(colored[u], u))
			}
		}
	}
	return v
}

// putBack undoes take, given the number of moves before it.
func (o *ordering) putBack(moves int) {
	if o.version == variant.MostColoredNeighborsThenDegree {
		for _, m := range o.lists.moves[moves+1:] { // the first move took the vertex itself
			o.coloredNeighbors[m.vertex]--
		}
	}
	o.lists.undo(moves)
}

// neighborsShrank moves the vertices that lost a colour to forward checking, in the order in which they did.
func (o *ordering) neighborsShrank(removals []removal) {
	if o.version == variant.MostColoredNeighborsThenDegree {
		return
	}
	k, size := o.domains.k, o.domains.size
	for _, r := range removals {
		o.lists.remove(r.vertex)
		o.lists.pushFront(r.vertex, o.list(k-size[r.vertex], r.vertex))
	}
}

// lookAheadShrank moves the vertices that lost colours when v was coloured, so that v's neighbours
// stand in front as they are listed, and the others behind them by ascending number.
// It reports whether the budget lasted.
func (o *ordering) lookAheadShrank(v int32, removals []removal, b *budget.Budget) bool {
	if o.version == variant.MostColoredNeighborsThenDegree {
		return true
	}
	highest := int32(len(o.column) - 1)
	for _, r := range removals {
		o.shrunk.add(highest - r.vertex)
	}
	o.shrunkNeighbors = o.shrunkNeighbors[:0]
	for _, u := range slices.Backward(o.graph.ListedNeighbors(int(v))) {
		if o.shrunk.has(highest - u) {
			o.shrunk.remove(highest - u)
			o.shrunkNeighbors = append(o.shrunkNeighbors, removal{vertex: u})
		}
	}
	for !o.shrunk.empty() {
		if !b.Spend(1) {
			return false
		}
		u := highest - o.shrunk.lowest()
		o.shrunk.remove(highest - u)
		o.lists.remove(u)
		o.lists.pushFront(u, o.list(o.domains.k-o.domains.size[u], u))
	}
	o.neighborsShrank(o.shrunkNeighbors)
	return true
}
