package tuned

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
)

// staticOrder is the order of BT-FC4 and BT-L4. The number of coloured neighbours does not depend on
// the colours, so every path has the same order, which grows as the search first gets deeper.
type staticOrder struct {
	graph *graph.Graph
	order []uint16
	// A priority packs, from the top: coloured neighbours, degree, when the former last changed,
	// and the vertex. It is 0 once the vertex is in the order.
	priority []uint64
	highest  []uint64 // in each block of vertices
	changes  uint64
}

const (
	vertexBits, changeBits = 12, 26
	changeMask             = (1<<changeBits - 1) << vertexBits
	degreeShift            = vertexBits + changeBits
	oneColoredNeighbor     = 1 << (degreeShift + vertexBits)
	blockVertices          = 16
)

func (o *staticOrder) init(g *graph.Graph) {
	n := g.Vertices()
	*o = staticOrder{graph: g, order: make([]uint16, 0, n), priority: make([]uint64, n), highest: make([]uint64, (n+blockVertices-1)/blockVertices)}
	for v := n - 1; v >= 0; v-- {
		o.promote(v, uint64(g.Degree(v))<<degreeShift|uint64(v))
	}
}

// promote gives v a higher priority, and with it the win in any tie so far.
func (o *staticOrder) promote(v int, priority uint64) {
	o.changes++
	o.priority[v] = priority&^changeMask | o.changes<<vertexBits
	o.highest[v/blockVertices] = max(o.highest[v/blockVertices], o.priority[v])
}

func (o *staticOrder) at(depth int) int {
	if depth == len(o.order) {
		o.extend()
	}
	return int(o.order[depth])
}

func (o *staticOrder) extend() {
	v := int(slices.Max(o.highest) % (1 << vertexBits))
	o.order, o.priority[v] = append(o.order, uint16(v)), 0
	block := v / blockVertices * blockVertices
	o.highest[v/blockVertices] = slices.Max(o.priority[block:min(block+blockVertices, len(o.priority))])
	for _, u := range slices.Backward(o.graph.ListedNeighbors(v)) {
		if o.priority[u] != 0 {
			o.promote(int(u), o.priority[u]+oneColoredNeighbor)
		}
	}
}
