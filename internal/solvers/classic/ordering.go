package classic

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/internal/solvers/budget"
	"github.com/colorbench/colorbench/internal/solvers/variant"
)

// ordering keeps the uninstantiated vertices in the paper's array of lists.
//
// The row is the primary key: the colours lost from the domain in versions 1 to 3,
// the coloured neighbours in version 4. The column is the secondary key: the rank of the
// degree among the distinct degrees in versions 3 and 4, and 0 otherwise. The primary key
// never exceeds the degree, so a row ends at the last degree that can reach it, and a hub
// costs one column instead of a square. Rows lie highest first: the best list is the lowest.
type ordering struct {
	graph            *graph.Graph
	version          variant.Ordering
	domains          *domains
	lists            buckets
	rowStart         []int32
	column           []int32
	coloredNeighbors []int32
	highestDegree    int32    // the highest-numbered vertex of that degree
	shrunk           indexSet // puts look-ahead's changes in vertex order
}

// init reports whether the budget lasted.
func (o *ordering) init(g *graph.Graph, version variant.Ordering, d *domains, b *budget.Budget) bool {
	n := g.Vertices()
	*o = ordering{graph: g, version: version, domains: d, column: make([]int32, n), shrunk: newIndexSet(n)}
	for v := range n {
		if g.Degree(v) >= g.Degree(int(o.highestDegree)) {
			o.highestDegree = int32(v)
		}
	}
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
	for v := range int32(n) {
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
		for _, u := range o.graph.Neighbors(int(v)) {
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

// domainsShrank moves the vertices that lost colours in one step to the front of their
// new lists. Moving them in ascending order gives a tie to the highest number.
// It reports whether the budget lasted.
func (o *ordering) domainsShrank(removals []removal, b *budget.Budget) bool {
	if o.version == variant.MostColoredNeighborsThenDegree {
		return true
	}
	if !ascending(removals) {
		return o.moveInVertexOrder(removals, b)
	}
	k, size := o.domains.k, o.domains.size
	for _, r := range removals {
		o.lists.remove(r.vertex)
		o.lists.pushFront(r.vertex, o.list(k-size[r.vertex], r.vertex))
	}
	return true
}

func (o *ordering) moveInVertexOrder(removals []removal, b *budget.Budget) bool {
	for _, r := range removals {
		o.shrunk.add(r.vertex)
	}
	for !o.shrunk.empty() {
		if !b.Spend(1) {
			return false
		}
		v := o.shrunk.lowest()
		o.shrunk.remove(v)
		o.lists.remove(v)
		o.lists.pushFront(v, o.list(o.domains.k-o.domains.size[v], v))
	}
	return true
}

func ascending(removals []removal) bool {
	for i := 1; i < len(removals); i++ {
		if removals[i].vertex <= removals[i-1].vertex {
			return false
		}
	}
	return true
}
