package tuned

import (
	"math/bits"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/budget"
	"github.com/colorbench/colorbench/solvers/internal/variant"
)

// maxSparseColors lets a domain be one word.
const maxSparseColors = wordBits

// sparse is the search of the propagating variants, apart from BT-FC4, where a vertex has few neighbours.
// A node costs in proportion to its vertex's degree, and memory is linear in the graph.
type sparse struct {
	tally
	trail
	graph      *graph.Graph
	k          int
	restricted int
	ordering   variant.Ordering

	// choices holds the vertices of the path that have colours left to try, so that backtracking is one jump.
	choices []sparseChoice
	dynamic dynamicOrder
	static  staticOrder
}

// A sparseChoice is a vertex with the colours that it has yet to take, and the state in which it was chosen.
type sparseChoice struct {
	untried, allowed uint64 // the symmetry setting decides which colours are allowed
	vertex           int32
	changes, visited int32 // the lengths of the trail and the path
	bucket           int32 // in the dynamic order
}

func newSparse(g *graph.Graph, v variant.Variant, k, restricted int, b *budget.Budget) *sparse {
	maxDegree := g.Stats().MaxDegree
	s := &sparse{
		tally: newTally(b, maxDegree, maxDegree+1),
		graph: g, k: k, restricted: restricted, ordering: v.Ordering, choices: make([]sparseChoice, g.Vertices()),
	}
	s.trail.init(g, v, k)
	if v.Ordering != variant.MostColoredNeighborsThenDegree {
		s.dynamic.init(&s.trail, k)
	} else {
		s.static.init(g)
	}
	return s
}

func (s *sparse) run() bool {
	defer s.settle()
	at := sparseChoice{allowed: lowBits(s.k)}
	if s.restricted > 0 {
		at.allowed = 1
	}
	switch s.ordering {
	case variant.MostColoredNeighborsThenDegree:
		at.vertex = int32(s.static.at(0))
	case variant.SmallestDomain:
	default:
		at.vertex = int32(highestDegree(s.graph))
	}
	at.untried = at.allowed
	s.choices[0] = at
	if s.ordering == variant.MostColoredNeighborsThenDegree {
		return s.runStatic()
	}
	return s.runDynamic()
}

// descend returns the choice that follows when the vertex of another has taken a colour.
func (s *sparse) descend(from *sparseChoice, color uint64, v, bucket, visited int) (next sparseChoice) {
	allowed := from.allowed | color<<1
	if visited >= s.restricted {
		allowed = ^uint64(0)
	}
	return sparseChoice{*element(s.domains, v) & allowed, allowed, int32(v), int32(s.top), int32(visited), int32(bucket)}
}

func (s *sparse) runDynamic() bool {
	for last := 0; last >= 0; {
		at := element(s.choices, last)
		v, start, color := int(at.vertex), int(at.changes), at.untried&-at.untried
		if at.untried ^= color; at.untried == 0 {
			last--
		}
		if s.top > start {
			if s.dynamic.sorted > start {
				s.dynamic.undo(start)
			}
			s.undo(start)
		}
		var alive bool
		switch {
		case s.lookAhead:
			if alive = s.cascadeEarliest(v, color); !alive { // the forced vertices never came to be nodes
				if !s.budget.Spend(s.closedDegrees) {
					return false
				}
				s.closed, s.closedDegrees = 1, len(*element(s.neighbors, v))
			}
		case s.byDegree:
			alive = s.cascadeByDegree(v, color)
		default:
			alive = s.cascadeLatest(v, color)
		}
		nodes := s.closed
		if !s.visitAll(nodes, s.closedDegrees) && !s.visitInOrder(start, nodes) {
			return false
		}
		if !alive {
			continue
		}
		visited := int(at.visited) + nodes
		if visited == len(s.domains) {
			return true
		}
		v, bucket := s.dynamic.choose(start, int(at.bucket))
		last++
		*element(s.choices, last) = s.descend(at, color, v, bucket, visited)
	}
	return false
}

// visitInOrder counts the first nodes of a cascade one by one, since the budget may end among them.
func (s *sparse) visitInOrder(start, nodes int) bool {
	for _, v := range s.closedInOrder(start)[:nodes] {
		if !s.visit(len(s.neighbors[v])) {
			return false
		}
	}
	return true
}

func (s *sparse) runStatic() bool {
	for last := 0; last >= 0; {
		at := element(s.choices, last)
		v, start, color := int(at.vertex), int(at.changes), at.untried&-at.untried
		if at.untried ^= color; at.untried == 0 {
			last--
		}
		if !s.visit(len(*element(s.neighbors, v))) {
			return false
		}
		s.undo(start)
		alive := s.cascadeEarliest(v, color)
		if !s.budget.Spend(s.closedDegrees) {
			return false
		}
		for visited := int(at.visited) + 1; alive; visited++ {
			if visited == len(s.domains) {
				return true
			}
			v := s.static.at(visited)
			if *element(s.domains, v) != 0 {
				last++
				*element(s.choices, last) = s.descend(at, color, v, 0, visited)
				break
			}
			// A vertex that look-ahead has closed is still a node, though one that changes nothing.
			if !s.visit(len(*element(s.neighbors, v))) {
				return false
			}
		}
	}
	return false
}

func (s *sparse) coloring() []int {
	coloring := make([]int, len(s.domains))
	for _, c := range s.changes[:s.top] {
		if c.closes() {
			coloring[c.vertex()] = bits.Len64(c.color())
		}
	}
	return coloring
}
