package tuned

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
)

// staticOrder is the order of BT-FC4 and BT-L4. The number of coloured neighbours does not depend on
// the colours, so every path has the same order, which grows as the search first gets deeper.
type staticOrder struct {
	graph *graph.Graph
	order []int32
	// tiers[0] has each vertex's priority, or 0 once it is in the order. Each further tier has the highest in every block of the one before.
	// A priority's upper half stands for coloured neighbours and then degree. Its lower half says when the former last changed.
	tiers   [][]uint64
	colored []int32
	// rise is what a priority gains with each further coloured neighbour: one for each distinct degree that allows so many.
	rise    []uint64
	changes uint64
}

const (
	changeBits = 32
	tierBlock  = 8
)

func (o *staticOrder) init(g *graph.Graph) {
	n := g.Vertices()
	ranks, distinct := rankDegrees(g)
	*o = staticOrder{graph: g, order: make([]int32, 0, n), colored: make([]int32, n), rise: make([]uint64, len(ranks))}
	for degree, rank := range ranks {
		o.rise[degree] = uint64(rank+1) << changeBits
	}
	for length := n; length > 1 || o.tiers == nil; {
		length = (length + tierBlock - 1) / tierBlock
		o.tiers = append(o.tiers, make([]uint64, length*tierBlock))
	}
	for v := n - 1; v >= 0; v-- {
		o.promote(v, uint64(distinct-int(ranks[g.Degree(v)]))<<changeBits)
	}
}

// promote raises v's priority, and gives it the win in any tie so far.
func (o *staticOrder) promote(v int, rise uint64) {
	o.changes++
	priority := (o.tiers[0][v]+rise)>>changeBits<<changeBits | o.changes
	for _, tier := range o.tiers {
		if tier[v] > priority {
			return
		}
		tier[v] = priority
		v = int(uint(v) / tierBlock)
	}
}

func (o *staticOrder) at(depth int) int {
	if depth == len(o.order) {
		o.extend()
	}
	return int(o.order[depth])
}

// waiting reports whether v is not yet in the order.
func (o *staticOrder) waiting(v int32) bool { return o.tiers[0][v] != 0 }

func (o *staticOrder) extend() {
	v, highest := 0, slices.Max(o.tiers[len(o.tiers)-1])
	for _, tier := range slices.Backward(o.tiers) {
		v = v*tierBlock + slices.Index(tier[v*tierBlock:], highest)
	}
	o.order = append(o.order, int32(v))
	i, remaining := v, uint64(0)
	for _, tier := range o.tiers {
		tier[i] = remaining
		i /= tierBlock
		remaining = highestOf((*[tierBlock]uint64)(tier[i*tierBlock:]))
	}
	for _, u := range slices.Backward(o.graph.ListedNeighbors(v)) {
		if o.waiting(u) {
			o.colored[u]++
			o.promote(int(u), o.rise[o.colored[u]])
		}
	}
}

func highestOf(b *[tierBlock]uint64) uint64 {
	return max(max(b[0], b[1]), max(b[2], b[3]), max(max(b[4], b[5]), max(b[6], b[7])))
}
