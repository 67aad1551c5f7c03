package tuned

import (
	"math/bits"
	"slices"
)

// Where a search permutes the colours of a clique, every node strikes some of the leaders, the vertices with the lowest key.
// No key falls by more than one, so just those are the next leaders, and no other vertex can be chosen or run out of colours.
// A node then needs nothing but the leaders, and up to 64 of them are one word. A clique walks such nodes one by one, in the
// same order, and leaves the domains alone. At the first node that strikes no leader, it hands its path back to the full search.
type clique struct {
	members [wordBits + 1]member // the leaders, and last the vertex that the walk starts from
	count   int
	pools   [wordBits]uint64 // for each colour, the leaders that had it at the start
	rungs   [wordBits]rung
	place   []uint8 // of each vertex among the members, if it is one

	// credit is the nodes walked less the cost of starting. It decides only how a node is computed, and never which.
	credit int
}

type member struct {
	colors, row uint64 // at the start, and its neighbours among the leaders
	vertex      int
	degree      int
	hasRow      bool
	// When its node last left these leaders, next was chosen; nil if that is no member.
	leaders uint64
	next    *member
}

// A rung is one level of the walk. Colours are bits.
type rung struct {
	untried, color uint64
	free           uint64 // the colours that no rung above has
	neighbors      uint64 // the leaders next to its vertex
	member         *member
}

const (
	// With fewer colours than leastCliqueColors, a subtree is too small to repay the start.
	leastCliqueColors = 4
	noCliques         = wordBits + 1
	// In nodes of the full search: the most credit that is kept, and a start's cost besides one node a member.
	mostCredit, startCost = 1024, 4
	// Without credit, the search earns one node's worth in so many.
	nodesPerCredit = 128
)

// earn lets the search try cliques again from time to time.
func (s *forward) earn(nodes int) {
	s.clique.credit = min(s.clique.credit+nodes, mostCredit)
	if s.cliqueColors = noCliques; s.clique.credit >= 0 && s.k <= wordBits {
		s.cliqueColors = leastCliqueColors
	}
}

// walkClique takes over the choice in hand, which is new, for as long as it can. It reports whether the budget lasted.
func (s *forward) walkClique() bool {
	c, key := &s.clique, s.leadLowest()
	if key+1 < leastCliqueColors || !s.gatherClique(key) {
		s.earn(-startCost)
		return true
	}
	before := s.nodes()
	reached, lasted := s.climb(key)
	if lasted {
		s.earn(int(min(s.nodes()-before, mostCredit)) - startCost - c.count)
		s.handBack(reached)
	}
	return lasted
}

// gatherClique makes the leaders members, and reports whether that can be of use.
func (s *forward) gatherClique(key int) bool {
	c, at := &s.clique, s.inHand()
	if v := int(at.vertex); has(s.leaders, v) {
		flip(s.leaders, v)
	}
	// If there are too many, the first will do, provided that the lowest number wins every tie.
	count := members(s.leaders)
	if count <= key || count > wordBits && !s.ascending && !s.fixedOrder {
		return false
	}
	c.count = 0
	clear(c.pools[:s.k])
	for depth := int(at.visited) + 1; s.fixedOrder && depth < min(s.vertices, int(at.visited)+key+2); depth++ {
		if v := s.static.at(depth); has(s.leaders, v) {
			flip(s.leaders, v)
			s.admit(v)
		}
	}
	for v := first(s.leaders); v >= 0 && c.count < wordBits; v = nextMember(s.leaders, v+1) {
		s.admit(v)
	}
	root := &c.members[wordBits]
	*root = member{vertex: int(at.vertex), degree: int(s.degrees[at.vertex])}
	c.rungs[0] = rung{untried: at.untried, free: ^uint64(0), neighbors: s.rowOf(root), member: root}
	return true
}

func (s *forward) admit(v int) {
	c := &s.clique
	m := &c.members[c.count]
	*m, c.place[v] = member{colors: s.colorsOf(v, 0), vertex: v, degree: int(s.degrees[v])}, uint8(c.count)
	for colors := m.colors; colors != 0; colors &= colors - 1 {
		c.pools[bits.TrailingZeros64(colors)] |= 1 << c.count
	}
	c.count++
}

func (s *forward) rowOf(m *member) uint64 {
	if !m.hasRow {
		row := s.row(m.vertex)
		for i := range slices.Backward(s.clique.members[:s.clique.count]) {
			v := uint(s.clique.members[i].vertex)
			m.row = m.row<<1 | row[v/wordBits]>>(v%wordBits)&1
		}
		m.hasRow = true
	}
	return m.row
}

// climb walks from the first rung, whose leaders have the given key. It returns the rung whose
// next colour it could not follow, or -1 if it finished, and whether the budget lasted.
func (s *forward) climb(key int) (reached int, lasted bool) {
	c := &s.clique
	// On the last rung the leaders have one colour, or under look-ahead two.
	at, last := &c.rungs[0], &c.rungs[key]
	if s.lookAhead {
		last = &c.rungs[key-1]
	}
	for {
		for at.untried == 0 {
			if at == &c.rungs[0] {
				return -1, true
			}
			at = advanced(at, -1)
		}
		color := at.untried & -at.untried
		leaders := at.neighbors & c.pools[bits.TrailingZeros64(color)%wordBits]
		if leaders == 0 {
			break
		}
		m := at.member
		if at != last || s.lookAhead {
			if m.leaders != leaders {
				s.follow(at, leaders, at == last)
			}
			next, below := m.next, advanced(at, 1)
			if next == nil {
				break
			}
			free := at.free &^ color
			below.untried, below.free, below.neighbors, below.member = next.colors&free, free, leaders&next.row, next
			// Look-ahead goes on with a leader's only colour. Unless that fails at once, the full search must see it through.
			if at == last && below.neighbors&c.pools[bits.TrailingZeros64(below.untried)%wordBits] == 0 {
				break
			}
		}
		if !s.visit(m.degree) {
			return 0, false
		}
		at.untried, at.color = at.untried^color, color
		if at != last {
			at = advanced(at, 1)
		}
	}
	return indexOf(c.rungs[:], at), true
}

// follow finds the vertex that comes after a rung's, if its node leaves these leaders. All of them have just changed.
func (s *forward) follow(at *rung, leaders uint64, forced bool) {
	c, m := &s.clique, at.member
	leader := func(v int) *member {
		if next := &c.members[c.place[v]]; next.vertex == v && leaders>>c.place[v]&1 != 0 {
			return next
		}
		return nil
	}
	lowest := &c.members[bits.TrailingZeros64(leaders)]
	m.leaders, m.next = leaders, lowest
	switch {
	case s.fixedOrder:
		if !forced {
			m.next = leader(s.static.at(int(s.inHand().visited) + indexOf(c.rungs[:], at) + 1))
		}
	case !s.ascending:
		for _, u := range s.graph.ListedNeighbors(int(s.original[m.vertex])) {
			if m.next = leader(int(s.ours[u])); m.next != nil && (s.peersEnd == nil || m.next.degree == lowest.degree) {
				break
			}
		}
	}
	if m.next != nil {
		s.rowOf(m.next)
	}
}

// handBack makes the nodes above a rung again in the full search, without counting them, and leaves it the colours not yet tried.
func (s *forward) handBack(reached int) {
	rungs, granted := s.clique.rungs[:], s.granted
	if reached < 0 {
		s.inHand().untried = 0
		return
	}
	s.granted = 0 // which stops the vector code after one node
	for i := range reached {
		s.inHand().untried = rungs[i].untried | rungs[i].color
		s.tryColor()
		s.descend(rungs[i+1].member.vertex, 0, int(s.inHand().visited)+1)
	}
	s.inHand().untried, s.granted = rungs[reached].untried, granted
}
