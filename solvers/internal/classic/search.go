package classic

import (
	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/budget"
	"github.com/colorbench/colorbench/solvers/internal/variant"
)

// search is backtracking combined with constraint propagation: BT-FC and BT-L.
type search struct {
	graph        *graph.Graph
	budget       *budget.Budget
	k            int32
	limitedDepth int
	lookAhead    bool
	domains      domains
	ordering     ordering
	path         []step
}

// A step is one level of the search tree.
type step struct {
	vertex int32
	color  int32 // the colour last tried, or 0
	used   int32 // the highest colour above this level
	// The lengths of the undo trails before the vertex was chosen, and before it was coloured.
	movesBeforeChoice, movesBeforeColor, removalsBeforeColor int
}

// newSearch returns nil if the budget runs out.
func newSearch(g *graph.Graph, k int32, v variant.Variant, limitedDepth int, b *budget.Budget) *search {
	s := &search{
		graph: g, budget: b, k: k, limitedDepth: limitedDepth,
		lookAhead: v.Propagation == variant.LookAhead,
		path:      make([]step, g.Vertices()),
	}
	if !s.domains.init(g, k, b) || !s.ordering.init(g, v.Ordering, &s.domains, b) {
		return nil
	}
	return s
}

// run reports whether it reached a colouring.
func (s *search) run() bool {
	if len(s.path) == 0 {
		return true
	}
	s.choose(0, 0)
	for depth := 0; depth >= 0; {
		switch at := &s.path[depth]; {
		case s.tryColors(at, highestColor(s.k, at.used, depth, s.limitedDepth)):
			if depth++; depth == len(s.path) {
				return true
			}
			s.choose(depth, max(at.used, at.color))
		case s.budget.Exhausted():
			return false
		default:
			s.domains.instantiated[at.vertex] = false
			s.ordering.putBack(at.movesBeforeChoice)
			depth--
		}
	}
	return false
}

// choose starts a level with the next vertex of the ordering.
func (s *search) choose(depth int, used int32) {
	at := &s.path[depth]
	at.color, at.used = 0, used
	at.movesBeforeChoice = len(s.ordering.lists.moves)
	at.vertex = s.ordering.take(depth)
	s.domains.instantiated[at.vertex] = true
	at.movesBeforeColor, at.removalsBeforeColor = len(s.ordering.lists.moves), len(s.domains.removals)
}

// tryColors gives the step's vertex its next colour that survives propagation, if there is one.
func (s *search) tryColors(at *step, highest int32) bool {
	d, v := &s.domains, at.vertex
	// The neighbours are visited to propagate or to leave the level, the colours to find one.
	degree := s.graph.Degree(int(v))
	s.ordering.lists.undo(at.movesBeforeColor)
	for s.budget.Spend(degree + int(highest) + len(d.removals) - at.removalsBeforeColor) {
		d.restore(at.removalsBeforeColor)
		if at.color = d.nextColor(v, at.color, highest); at.color == 0 || !s.budget.Visit(degree) {
			return false
		}
		if !d.forwardCheck(v, at.color) {
			continue
		}
		checked := len(d.removals)
		if s.lookAhead && !d.lookAhead(at.removalsBeforeColor, s.budget) {
			continue
		}
		if len(d.removals) > checked {
			return s.ordering.lookAheadShrank(v, d.removals[at.removalsBeforeColor:], s.budget)
		}
		s.ordering.neighborsShrank(d.removals[at.removalsBeforeColor:])
		return true
	}
	return false
}

func (s *search) coloring() []int {
	coloring := make([]int, len(s.path))
	for _, at := range s.path {
		coloring[at.vertex] = int(at.color)
	}
	return coloring
}
