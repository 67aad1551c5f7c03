package tuned

import (
	"math/bits"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/variant"
)

// domains holds the colours left to each vertex, and all that choosing the next vertex needs.
// A set of vertices is so many words of bits, and a list of sets is one slice.
type domains struct {
	graph              *graph.Graph
	vertices, words, k int
	unit               unit
	lookAhead          bool
	fixedOrder         bool // the search chooses the vertices itself
	ascending          bool // every vertex lists its neighbours by ascending number

	// Where the degree is the second key, vertices are numbered by it, so that the lowest number wins both kinds of tie.
	original, ours []int32
	degrees        []uint16
	peersEnd       []uint16 // the first vertex of a lower degree; nil without that key
	rows           []uint64 // each vertex's neighbours
	listed         []*int32 // the same in the graph's numbers and order, unless ascending

	// A vertex is open until its colour has been taken from its neighbours, which look-ahead may do before it is chosen.
	open  []uint64
	pools []uint64 // for each colour, the vertices that may take it
	// keys holds each domain's size less one, as a bit of every vertex in each of so many planes.
	// The planes of a register's worth of vertices lie together.
	keys   []uint64
	planes int
	// leaders are the open vertices with the lowest key, once advance has chosen.
	leaders []uint64
	lowest  int

	// A step closes a vertex. A node is one step, and with look-ahead also those that it forces.
	steps  []step
	struck []uint64 // for each step, the vertices that lost its colour
	top    int      // the number of steps
	// For each level of the path, changed has the vertices that its node struck, and colored its vertex.
	changed []uint64
	colored []uint16

	scratch []uint64 // empty between uses
	// Only the vector code uses these. Second is a forced vertex that waits for its step, or 0, which never comes second.
	tables              *kernelTables
	second, secondColor int //lint:ignore U1000 the assembly does
}

type step struct{ vertex, color uint16 }

// failed is advance's vertex when a domain has emptied.
const failed = -1

func (d *domains) init(g *graph.Graph, v variant.Variant, k int, u unit) {
	n := g.Vertices()
	u = u.fitting(n, k)
	words := (n + wordBits*int(u) - 1) / (wordBits * int(u)) * int(u)
	*d = domains{
		graph: g, vertices: n, words: words, k: k, unit: u, tables: u.tables(),
		// With one colour, domains are single from the start, and such domains are not propagated.
		lookAhead:  v.Propagation == variant.LookAhead && k > 1,
		fixedOrder: v.Ordering == variant.MostColoredNeighborsThenDegree,
		steps:      make([]step, n), colored: make([]uint16, n),
	}
	if d.planes = vectorPlanes; u == portable {
		d.planes = (bits.Len(uint(k-1)|1) + digitPlanes - 1) / digitPlanes * digitPlanes
	}
	levels := 0
	if d.lookAhead && !d.fixedOrder {
		levels = n
	}
	colors := (k + colorsAtOnce - 1) / colorsAtOnce * colorsAtOnce
	memory := alignedWords(words * (3 + d.planes + colors + 2*n + levels))
	sets := func(count int) (taken []uint64) {
		taken, memory = memory[:count*words:count*words], memory[count*words:]
		return taken
	}
	d.open, d.leaders, d.scratch, d.keys, d.pools = sets(1), sets(1), sets(1), sets(d.planes), sets(colors)
	d.rows, d.struck, d.changed = sets(n), sets(n), sets(levels)
	if levels == 0 {
		d.changed = d.struck // a level is one step, or no choice depends on it
	}
	for w := 0; w*wordBits < n; w++ {
		d.open[w] = lowBits(min(n-w*wordBits, wordBits))
		for plane := range d.planes {
			d.keys[(w/int(u)*d.planes+plane)*int(u)+w%int(u)] = d.open[w] * uint64((k-1)>>plane&1)
		}
	}
	for c := range k {
		copy(d.set(d.pools, c), d.open)
	}
	d.number(v.Ordering == variant.SmallestDomainThenDegree)
}

// number fills in the graph.
func (d *domains) number(byDegree bool) {
	g, n := d.graph, d.vertices
	if byDegree {
		d.original, d.ours = sortByDegree(g)
		d.peersEnd = make([]uint16, n)
	} else {
		d.ours = make([]int32, n)
		for v := range d.ours {
			d.ours[v] = int32(v)
		}
		d.original = d.ours
	}
	d.degrees, d.ascending = make([]uint16, n), true
	for v, original := range d.original {
		row, ours, previous := d.row(v), d.ours, int32(-1)
		var descents int32
		for _, u := range g.ListedNeighbors(int(original)) {
			row[uint32(ours[u])/wordBits] |= 1 << (uint32(ours[u]) % wordBits)
			descents, previous = descents|(u-previous), u
		}
		d.degrees[v], d.ascending = uint16(g.Degree(int(original))), d.ascending && descents >= 0
	}
	for v := len(d.peersEnd) - 1; v >= 0; v-- {
		if d.peersEnd[v] = uint16(v + 1); v+1 < n && d.degrees[v+1] == d.degrees[v] {
			d.peersEnd[v] = d.peersEnd[v+1]
		}
	}
	if !d.ascending && !d.fixedOrder {
		d.listed = make([]*int32, n)
		for v, original := range d.original {
			if neighbors := g.ListedNeighbors(int(original)); len(neighbors) > 0 {
				d.listed[v] = &neighbors[0]
			}
		}
	}
}

func (d *domains) set(list []uint64, i int) []uint64 { return list[i*d.words:][:d.words] }

func (d *domains) row(v int) []uint64 { return d.set(d.rows, v) }
