package tuned

import (
	"math/bits"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/budget"
)

// relay is BT-FC4 where a vertex has few neighbours. The order is the same on every path, and so is the sequence of arcs
// that narrow a domain. Each arc therefore keeps the domain as it leaves it, for the next arc to read, and nothing is ever undone.
type relay struct {
	tally
	static staticOrder
	// The colours that the symmetry setting allows at the root, and at every depth below it.
	atRoot, belowRoot uint64

	stages []stage // as far as the search has come, and one more for where its arcs end
	// An arc leads from a vertex of the order to a later neighbour. Arc 0 leads nowhere, and holds all colours.
	domains  []uint64
	previous []uint32 // the arc before each to the same vertex
	lastArc  []uint32 // the last so far to each vertex
}

// A stage is one depth of the order. Colours are bits.
type stage struct {
	color, untried    uint64
	allowed           uint64 // by the symmetry setting
	back              int32  // the deepest stage above with an untried colour, or -1
	degree            int32
	lastArc           uint32 // to its vertex
	firstArc, arcsEnd uint32 // from its vertex
}

func newRelay(g *graph.Graph, k, restricted int, b *budget.Budget) *relay {
	n, maxDegree := g.Vertices(), g.Stats().MaxDegree
	s := &relay{
		tally:  newTally(b, maxDegree, maxDegree+1),
		atRoot: 1, stages: make([]stage, 0, n),
		domains: make([]uint64, g.Edges()+1), previous: make([]uint32, 1, g.Edges()+1), lastArc: make([]uint32, n),
	}
	s.domains[0] = lowBits(k)
	if restricted < n {
		s.belowRoot = lowBits(k)
	}
	if restricted == 0 {
		s.atRoot = lowBits(k)
	}
	s.static.init(g)
	return s
}

func (s *relay) run() bool {
	defer s.settle()
	s.extend()
	s.stages[0].untried, s.stages[0].allowed, s.stages[0].back = s.atRoot, s.atRoot, -1
	for depth := 0; ; {
		// The vertex is in hand at depth, or was passed there before the next was ready.
		var passed bool
		if depth, passed = s.walk(depth); depth < 0 {
			return false
		} else if !passed {
			if !s.renew(1) {
				return false
			}
		} else if depth++; depth == cap(s.stages) {
			return true
		} else {
			s.extend()
			s.enter(&s.stages[depth-1], &s.stages[depth], depth)
		}
	}
}

// walk searches from the next colour at a depth. It stops when the tree ends, at depth -1, or the grant does,
// or when it has passed the deepest stage so far.
func (s *relay) walk(depth int) (reached int, passed bool) {
	domains, previous := s.domains, s.previous
nodes:
	for depth >= 0 && s.granted > 0 {
		at := element(s.stages, depth)
		s.granted--
		s.work += int64(at.degree)
		color := at.untried & -at.untried
		at.untried ^= color
		for arc, end := int(at.firstArc), int(at.arcsEnd); arc < end; arc++ {
			domain := *element(domains, int(*element(previous, arc))) &^ color
			if domain == 0 {
				if at.untried == 0 {
					depth = int(at.back)
				}
				continue nodes
			}
			*element(domains, arc) = domain
		}
		at.color = color
		if depth+1 == len(s.stages) {
			return depth, true
		}
		depth++
		s.enter(at, element(s.stages, depth), depth)
	}
	return depth, false
}

// enter readies the stage at a depth, when the one above has its colour.
func (s *relay) enter(above, at *stage, depth int) {
	back, allowed := above.back, above.allowed|above.color<<1|s.belowRoot
	if above.untried != 0 {
		back = int32(depth - 1)
	}
	at.back, at.allowed, at.untried = back, allowed, *element(s.domains, int(at.lastArc))&allowed
}

// extend adds the next vertex of the order.
func (s *relay) extend() {
	v := s.static.at(len(s.stages))
	neighbors, first := s.static.graph.ListedNeighbors(v), len(s.previous)
	for _, u := range neighbors {
		if s.static.waiting(u) {
			s.previous, s.lastArc[u] = append(s.previous, s.lastArc[u]), uint32(len(s.previous))
		}
	}
	s.stages = append(s.stages, stage{degree: int32(len(neighbors)), lastArc: s.lastArc[v], firstArc: uint32(first), arcsEnd: uint32(len(s.previous))})
}

func (s *relay) coloring() []int {
	coloring := make([]int, len(s.stages))
	for depth, v := range s.static.order {
		coloring[v] = bits.Len64(s.stages[depth].color)
	}
	return coloring
}
