package tuned

import (
	"math/bits"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/budget"
	"github.com/colorbench/colorbench/solvers/internal/variant"
)

// wordsPerGrant bounds the effort between two looks at the budget: a node, and
// look-ahead's forced steps after it, can touch a set for every vertex.
const wordsPerGrant = 1 << 22

// forward is the search of BT-FC1 to BT-FC4, BT-L1 and BT-L4. What happens at a node is up to its domains.
type forward struct {
	domains
	budget     *budget.Budget
	ordering   variant.Ordering
	restricted int
	static     staticOrder
	// choices holds the vertices of the path that have colours left to try, so that backtracking is one jump.
	choices []choice
	forced  []uint16 // scratch

	granted int
	work    int64
}

// A choice is a vertex with the colours of one word that it has yet to take, and the state in which it was chosen.
type choice struct {
	untried uint64 // bit i stands for the colour base + i, counting from 0
	base    uint16
	vertex  uint16
	used    uint16 // one more than the highest colour on the path
	visited uint16 // the vertices on the path
	// These are what advance needs to return there.
	steps, level, lowest uint16
}

func newForward(g *graph.Graph, v variant.Variant, k, restricted int, u unit, b *budget.Budget) *forward {
	// With two colours more than any degree, no domain falls to one colour and
	// nothing fails, so further colours cannot change the tree.
	k = min(k, g.Stats().MaxDegree+2)
	s := &forward{budget: b, ordering: v.Ordering, restricted: restricted, choices: make([]choice, 0, g.Vertices())}
	s.domains.init(g, v, k, u)
	if s.fixedOrder {
		s.static.init(g)
	} else if s.lookAhead {
		s.forced = make([]uint16, 0, g.Vertices())
	}
	return s
}

// run keeps the current choice in variables, which the compiler can hold in registers.
func (s *forward) run() bool {
	defer func() { s.budget.Settle(s.granted, s.work) }()
	var used, visited, level int
	v, steps, lowest := s.root(), 0, s.k-1
	for colors := s.colorsOf(v, 0); ; level++ {
		limit := s.k
		if level < s.restricted {
			limit = min(limit, used+1)
		}
		untried, base := colors&lowBits(min(limit, wordBits)), 0
		if limit > wordBits {
			s.pushHigherColors(choice{0, 0, uint16(v), uint16(used), uint16(visited), uint16(steps), uint16(level), uint16(lowest)}, limit)
		}
		next, color := failed, 0
		for next == failed {
			if untried == 0 {
				if len(s.choices) == 0 {
					return false
				}
				c := &s.choices[len(s.choices)-1]
				untried, base, v, used, visited = c.untried, int(c.base), int(c.vertex), int(c.used), int(c.visited)
				steps, level, lowest, s.choices = int(c.steps), int(c.level), int(c.lowest), s.choices[:len(s.choices)-1]
			}
			if !s.visit(v) {
				return false
			}
			color, untried = base+bits.TrailingZeros64(untried), untried&(untried-1)
			if s.unit == portable {
				next, colors = s.advance(v, color, steps, level, lowest)
			} else {
				next, colors = advanceVector(&s.domains, v, color, steps, level, lowest)
			}
		}
		if untried != 0 {
			s.choices = append(s.choices, choice{})
			c := &s.choices[len(s.choices)-1]
			c.untried, c.base, c.vertex, c.used, c.visited = untried, uint16(base), uint16(v), uint16(used), uint16(visited)
			c.steps, c.level, c.lowest = uint16(steps), uint16(level), uint16(lowest)
		}
		// A vertex that look-ahead has closed is still a node, though one that changes nothing.
		switch visited++; {
		case s.fixedOrder:
			for ; visited < s.vertices; visited++ {
				if next = s.static.at(visited); !s.lookAhead || has(s.open, next) {
					colors = s.colorsOf(next, 0)
					break
				} else if !s.visit(next) {
					return false
				}
			}
		case visited < s.top:
			// Such vertices have the smallest domains, so they all come next.
			for _, closed := range s.forcedInOrder(steps) {
				if visited++; !s.visit(int(closed)) {
					return false
				}
			}
		}
		if visited == s.vertices {
			return true
		}
		v, used, steps, lowest = next, max(used, color+1), s.top, s.lowest
	}
}

// visit counts a node, if the budget allows.
func (s *forward) visit(v int) bool {
	s.work += int64(s.degrees[v])
	s.granted--
	return s.granted >= 0 || s.grant(v)
}

// grant gets more nodes for visit or, failing that, takes back the one that it has counted.
//
//go:noinline
func (s *forward) grant(v int) bool {
	granted := s.budget.Grant(1 + wordsPerGrant/(s.words*s.vertices))
	if s.granted = max(granted-1, 0); granted == 0 {
		s.work -= int64(s.degrees[v])
	}
	return granted > 0
}

func (s *forward) root() int {
	root := 0
	if s.fixedOrder {
		root = s.static.at(0)
	} else if s.ordering == variant.SmallestDomainFromHighestDegree {
		for v, degree := range s.degrees {
			if degree > s.degrees[root] {
				root = v
			}
		}
	}
	return root
}

// pushHigherColors leaves a choice for each word of colours after the first, the lowest on top.
func (s *forward) pushHigherColors(at choice, limit int) {
	for base := (limit - 1) / wordBits * wordBits; base > 0; base -= wordBits {
		if at.base, at.untried = uint16(base), s.colorsOf(int(at.vertex), base)&lowBits(min(limit-base, wordBits)); at.untried != 0 {
			s.choices = append(s.choices, at)
		}
	}
}

// forcedInOrder lists the vertices that look-ahead closed after a step: its vertex's neighbours as they are listed, then the rest by number.
func (s *forward) forcedInOrder(step int) []uint16 {
	v, forced, set := int(s.steps[step].vertex), s.forced[:0], s.scratch
	if s.top == step+2 {
		return append(forced, s.steps[step+1].vertex)
	}
	for _, closed := range s.steps[step+1 : s.top] {
		flip(set, int(closed.vertex))
	}
	if s.ascending {
		for w, neighbors := range s.row(v) {
			for direct := set[w] & neighbors; direct != 0; direct &= direct - 1 {
				forced = append(forced, uint16(w*wordBits+bits.TrailingZeros64(direct)))
			}
			set[w] &^= neighbors
		}
	} else {
		for _, u := range s.graph.ListedNeighbors(v) {
			if has(set, int(u)) {
				flip(set, int(u))
				forced = append(forced, uint16(u))
			}
		}
	}
	for w := range set {
		for ; set[w] != 0; set[w] &= set[w] - 1 {
			forced = append(forced, uint16(w*wordBits+bits.TrailingZeros64(set[w])))
		}
	}
	return forced
}

func (s *forward) coloring() []int {
	coloring := make([]int, s.vertices)
	for _, step := range s.steps {
		coloring[s.original[step.vertex]] = int(step.color) + 1
	}
	return coloring
}
