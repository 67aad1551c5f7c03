package tuned

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/variant"
)

// A trail holds the sparse search's domains, and the changes that the current path has made to them.
type trail struct {
	neighbors [][]int32
	// A domain is a word of colours. It is 0 once the vertex is closed, which is when its colour is taken from its neighbours.
	domains []uint64
	changes []change
	top     int // the number of changes

	closed, closedDegrees int // see cascade.go

	lookAhead bool
	byDegree  bool    // the degree is the second key
	rank      []int32 // of each vertex's degree if so, and otherwise 0
	ranks     int
	queue     rankQueue

	forced []int32 // scratch for the vertices with one colour left
	marks  []int32 // scratch, and 0 between uses
}

// A change is a vertex losing a colour, or closing.
type change struct {
	before uint64 // the domain
	event  uint64 // the vertex, and above it the kind of change
}

// The kinds of change. To kindChosen is added the colour.
const (
	kindShift  = 32
	kindForced = 1 << kindShift
	kindChosen = 2 << kindShift
)

func (c change) vertex() int { return int(uint32(c.event)) }

func (c change) closes() bool { return c.event >= kindForced }

// chosen reports whether the change starts a cascade.
func (c change) chosen() bool { return c.event >= kindChosen }

// color returns the colour with which the vertex closed, as a bit.
func (c change) color() uint64 {
	if c.chosen() {
		return 1 << ((c.event - kindChosen) >> kindShift)
	}
	return c.before
}

func (t *trail) init(g *graph.Graph, v variant.Variant, k int) {
	n := g.Vertices()
	*t = trail{
		neighbors: make([][]int32, n), domains: slices.Repeat([]uint64{lowBits(k)}, n),
		// On one path a vertex closes once, and an edge removes at most one colour.
		changes:   make([]change, n+min(g.Edges(), n*k)+1),
		lookAhead: v.Propagation == variant.LookAhead,
		byDegree:  v.Ordering == variant.SmallestDomainThenDegree,
		forced:    make([]int32, n+1), rank: make([]int32, n+1), ranks: 1,
	}
	for u := range n {
		t.neighbors[u] = g.ListedNeighbors(u)
	}
	if t.byDegree {
		var ranks []int32
		ranks, t.ranks = rankDegrees(g)
		for u := range n {
			t.rank[u] = ranks[g.Degree(u)]
		}
		t.queue = rankQueue{occupied: make([]uint64, t.ranks/wordBits+1), tops: make([]int32, t.ranks), below: make([]int32, n)}
	}
	if t.lookAhead {
		t.marks = make([]int32, n)
	}
}

// undo takes back all but so many changes.
func (t *trail) undo(keep int) {
	changes, domains := t.changes, t.domains
	for i := t.top - 1; i >= keep; i-- {
		c := element(changes, i)
		*element(domains, c.vertex()) = c.before
	}
	t.top = keep
}

// arrange sorts the vertices that a look-ahead node at v has changed, so that the winner of a tie comes last.
// The winner is the first of v's listed neighbours, or else the lowest number. All of them must have a positive mark, and no other vertex.
func (t *trail) arrange(v int, changed []int32) []int32 {
	neighbors := t.neighbors[v]
	for _, u := range neighbors {
		t.marks[u] = -t.marks[u]
	}
	changed = slices.DeleteFunc(changed, func(u int32) bool { return t.marks[u] < 0 })
	slices.Sort(changed)
	slices.Reverse(changed)
	for _, u := range slices.Backward(neighbors) {
		if t.marks[u] = -t.marks[u]; t.marks[u] > 0 {
			changed = append(changed, u)
		}
	}
	return changed
}

// closedInOrder lists the vertices of the last cascade, which starts at the given change, in the order in which they are nodes.
func (t *trail) closedInOrder(start int) []int32 {
	closed := t.forced[:0]
	for _, c := range t.changes[start:t.top] {
		if c.closes() {
			closed = append(closed, int32(c.vertex()))
		}
	}
	if !t.lookAhead {
		return closed
	}
	forced := closed[1:]
	for _, v := range forced {
		t.marks[v] = 1
	}
	forced = t.arrange(int(closed[0]), forced)
	slices.Reverse(forced)
	for _, v := range forced {
		t.marks[v] = 0
	}
	if t.byDegree {
		slices.SortStableFunc(forced, func(a, b int32) int { return len(t.neighbors[b]) - len(t.neighbors[a]) })
	}
	return closed
}
