package tuned

import (
	"math/bits"

	"github.com/colorbench/colorbench/internal/solvers/budget"
	"github.com/colorbench/colorbench/internal/solvers/variant"
)

// workPerWord is what a node or a step is charged for each word of a set. It is
// above the usual cost, to cover the rare step that scans the whole path.
const workPerWord = 8

// forward is BT-FC1 to BT-FC4, BT-L1 and BT-L4. Vertices have the numbers of ids.
type forward[S set] struct {
	meter
	ids        *numbering
	ordering   variant.Ordering
	lookAhead  bool
	k          int
	restricted int
	hub        int

	rows   []S // each vertex's neighbours, filled in on first use
	hasRow []bool
	// domains ranks by domain size. A vertex is closed once its colour has been
	// taken from its neighbours, which look-ahead may do before it is chosen.
	domains ranking[S]
	// poolAt has, for each colour, the last step that gave it out. That step
	// spared exactly the vertices which still have the colour in their domain.
	poolAt []int

	levels       []level
	waiting      S // the vertices that look-ahead has closed and that are not yet on the path
	nextIsolated int

	// saturation ranks by coloured neighbours. Their number does not depend on the
	// colours, so every path has one order, which grows as the search first gets deeper.
	saturation ranking[S]
}

func newForward[S set](ids *numbering, v variant.Variant, k, restricted int, u unit, b *budget.Budget) search {
	hub := ids.hub()
	// With two colours more than any degree, no domain falls to one colour and
	// nothing fails, so further colours cannot change the tree.
	ample := ids.degree(hub) + 2
	k = min(k, ample)
	s := &forward[S]{
		meter: meter{budget: b}, ids: ids, ordering: v.Ordering, k: k, restricted: restricted, hub: hub,
		// With one colour, domains are single from the start, and such domains are not propagated.
		lookAhead:    v.Propagation == variant.LookAhead && k > 1,
		rows:         make([]S, ids.linked),
		hasRow:       make([]bool, ids.linked),
		poolAt:       make([]int, k),
		levels:       make([]level, len(ids.original)),
		nextIsolated: ids.linked,
	}
	s.domains.init(ids.linked, k, u)
	if k <= wordBits {
		s.domains.last().shared = lowBits(k)
	}
	if v.Ordering == variant.MostColoredNeighborsThenDegree {
		s.saturation.init(ids.linked, ample, u)
	}
	return s
}

func (s *forward[S]) run() bool {
	depth, l := 0, s.enter(0, 0)
	for {
		if l.untried != 0 {
			s.charge(workPerWord * len(s.waiting))
			if !s.budget.Visit() {
				return false
			}
			l.takeColor()
			if l.settled || s.propagate(l.vertex, l.color) {
				if depth++; depth == len(s.levels) {
					return true
				}
				l = s.enter(depth, l.usedBelow())
				continue
			}
		} else if l.nextWord() {
			l.untried = s.domain(l)
		} else {
			if l.settled {
				s.release(l.vertex)
			}
			if depth--; depth < 0 {
				return false
			}
			l = &s.levels[depth]
		}
		for s.domains.top > l.mark {
			undone := s.domains.pop()
			s.poolAt[undone.color] = undone.replaces
			if undone.forced {
				flip(&s.waiting, undone.vertex)
			}
		}
	}
}

// enter puts the next vertex on the path.
func (s *forward[S]) enter(depth, used int) *level {
	l, last := &s.levels[depth], s.domains.last()
	l.mark = s.domains.top
	l.begin(s.k, used, depth < s.restricted)
	v := last.highest
	// While the leaders share a domain, the last step struck them all, and the highest is first.
	if last.shared == 0 || depth == 0 || depth != l.mark || s.ordering == variant.MostColoredNeighborsThenDegree {
		v = s.choose(depth)
	}
	l.vertex, l.settled = v, v >= s.ids.linked || !has(s.domains.open, v)
	switch {
	case !l.settled && last.shared != 0 && has(&last.leaders, v):
		l.untried = last.shared & lowBits(l.limit)
		return l
	case v >= s.ids.linked:
		s.nextIsolated++
	case l.settled:
		flip(&s.waiting, v)
	}
	l.untried = s.domain(l)
	return l
}

// release takes a settled vertex off the path.
func (s *forward[S]) release(v int) {
	if v >= s.ids.linked {
		s.nextIsolated--
	} else {
		flip(&s.waiting, v)
	}
}

// domain returns the colours of a level's current word that its vertex may take.
func (s *forward[S]) domain(l *level) (colors uint64) {
	if l.vertex >= s.ids.linked {
		return lowBits(l.span())
	}
	word, shift := uint(l.vertex)/wordBits, uint(l.vertex)%wordBits
	steps, poolAt := s.domains.steps, s.poolAt[l.base:][:l.span()]
	for c := len(poolAt) - 1; c >= 0; c-- {
		colors = 2*colors + steps[poolAt[c]].spared[word]>>shift&1
	}
	return colors
}

func (s *forward[S]) choose(depth int) int {
	linkedOnPath := depth - (s.nextIsolated - s.ids.linked)
	switch {
	case linkedOnPath == s.ids.linked:
		return s.nextIsolated
	case s.ordering == variant.MostColoredNeighborsThenDegree:
		if depth == s.saturation.top {
			s.extendOrder()
		}
		return s.saturation.steps[depth+1].vertex
	case depth == 0 && s.ordering == variant.SmallestDomainFromHighestDegree:
		return s.hub
	case linkedOnPath < s.domains.top:
		// The waiting vertices have one colour each, and all fell to it at the same node.
		return highest(&s.waiting)
	}
	v := s.domains.first(s.ids)
	// An isolated vertex ties with those whose domain is still whole, unless degree counts.
	if s.domains.last().lowest == s.k && !s.ids.byDegree &&
		s.nextIsolated < len(s.levels) && s.ids.original[s.nextIsolated] > s.ids.original[v] {
		return s.nextIsolated
	}
	return v
}

func (s *forward[S]) extendOrder() {
	v := s.saturation.first(s.ids)
	if !s.hasRow[v] {
		s.fillRow(v)
	}
	s.saturation.push(v, &s.rows[v], s.saturation.open)
}

// propagate gives v the colour c, and reports whether every domain keeps a colour.
// Under ≠ constraints, arc consistency acts only through single-colour domains.
func (s *forward[S]) propagate(v, c int) bool {
	for forced := false; ; forced = true {
		before := s.domains.last()
		if !s.hasRow[v] {
			s.fillRow(v)
		}
		// If c is the last colour of every leader, one of them next to v is enough to fail.
		if before.lowest == 1 && before.shared>>(uint(c)%wordBits)&1 != 0 && highestCommon(&before.leaders, &s.rows[v]) >= 0 {
			return false
		}
		last := s.domains.push(v, &s.rows[v], &s.domains.steps[s.poolAt[c]].spared)
		if last == nil {
			return false
		}
		last.color, last.forced, last.replaces, last.shared = c, forced, s.poolAt[c], 0
		s.poolAt[c] = s.domains.top
		if last.lowest < before.lowest { // the leaders are some of those before, less this colour
			last.shared = before.shared &^ (1 << (uint(c) % wordBits))
		}
		if forced {
			flip(&s.waiting, v)
		}
		if !s.lookAhead || last.lowest > 1 {
			return true
		}
		if s.charge(workPerWord * len(s.waiting)); s.budget.Exhausted() {
			return false
		}
		if v = last.highest; last.shared != 0 {
			c = bits.TrailingZeros64(last.shared)
			continue
		}
		for c = 0; !has(&s.domains.steps[s.poolAt[c]].spared, v); {
			c++
		}
	}
}

func (s *forward[S]) fillRow(v int) {
	row, ours := &s.rows[v], s.ids.ours
	for _, u := range s.ids.graph.Neighbors(int(s.ids.original[v])) {
		flip(row, int(ours[u]))
	}
	s.hasRow[v] = true
}

func (s *forward[S]) coloring() []int {
	coloring := make([]int, len(s.levels))
	for _, l := range s.levels {
		coloring[s.ids.original[l.vertex]] = l.color + 1
	}
	return coloring
}
