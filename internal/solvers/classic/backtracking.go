package classic

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/internal/solvers/budget"
)

// backtracking is BT: the vertices come in a static order, and each colour is
// checked backwards, against the neighbours that are already coloured.
// Its slices are indexed by depth, which is a vertex's place in the order.
type backtracking struct {
	budget       *budget.Budget
	k            int32
	limitedDepth int
	order        []int32
	earlier      [][]int32 // the depths of the neighbours that are coloured first
	color        []int32   // the colour last tried, or 0
	used         []int32   // the highest colour above each depth
	depth        int
}

// newBacktracking returns nil if the budget runs out.
func newBacktracking(g *graph.Graph, k int32, limitedDepth int, b *budget.Budget) *backtracking {
	n := g.Vertices()
	s := &backtracking{
		budget: b, k: k, limitedDepth: limitedDepth,
		order:   byDescendingDegree(g),
		earlier: make([][]int32, n),
		color:   make([]int32, n+1),
		used:    make([]int32, n+1),
	}
	depthOf := make([]int32, n)
	for depth, v := range s.order {
		depthOf[v] = int32(depth)
	}
	lists := make([]int32, 0, g.Edges())
	for depth, v := range s.order {
		if !b.Spend(1 + g.Degree(int(v))) {
			return nil
		}
		start := len(lists)
		for _, u := range g.Neighbors(int(v)) {
			if int(depthOf[u]) < depth {
				lists = append(lists, depthOf[u])
			}
		}
		s.earlier[depth] = lists[start:]
	}
	return s
}

// byDescendingDegree is a counting sort, with ties to the lower number.
func byDescendingDegree(g *graph.Graph) []int32 {
	place := make([]int32, g.Stats().MaxDegree+1)
	for v := range g.Vertices() {
		place[g.Degree(v)]++
	}
	var higher int32
	for degree, count := range slices.Backward(place) {
		place[degree] = higher
		higher += count
	}
	order := make([]int32, g.Vertices())
	for v := range order {
		order[place[g.Degree(v)]] = int32(v)
		place[g.Degree(v)]++
	}
	return order
}

// next searches on from the current depth, and reports whether it reached a colouring.
func (s *backtracking) next() bool {
	color, used, depth := s.color, s.used, s.depth
	for depth >= 0 && depth < len(s.order) {
		earlier, tried := s.earlier[depth], color[depth]
		highest := highestColor(s.k, used[depth], depth, s.limitedDepth)
		c := backwardCheck(tried+1, highest, earlier, color)
		if !s.budget.Spend(int(c-tried) * (1 + len(earlier))) {
			return false
		}
		if c > highest {
			depth--
			continue
		}
		if !s.budget.Visit() {
			return false
		}
		color[depth] = c
		color[depth+1], used[depth+1] = 0, max(used[depth], c)
		depth++
	}
	s.depth = depth
	return depth >= 0
}

// backwardCheck returns the first colour from c that no earlier neighbour has, or one above
// highest. It is kept out of line, where its loops have the registers to themselves.
//
//go:noinline
func backwardCheck(c, highest int32, earlier, color []int32) int32 {
colors:
	for ; c <= highest; c++ {
		for _, depth := range earlier {
			if color[depth] == c {
				continue colors
			}
		}
		break
	}
	return c
}

func (s *backtracking) coloring() []int {
	coloring := make([]int, len(s.order))
	s.copyColoring(coloring)
	return coloring
}

func (s *backtracking) copyColoring(coloring []int) {
	for depth, v := range s.order {
		coloring[v] = int(s.color[depth])
	}
}
