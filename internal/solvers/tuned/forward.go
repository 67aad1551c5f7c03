package tuned

import (
	"github.com/colorbench/colorbench/internal/solvers/budget"
	"github.com/colorbench/colorbench/internal/solvers/variant"
)

// workPerWord is what a node or a step is charged for each word of a set. It is
// far above the usual cost, to cover the rare step that scans the whole path.
const workPerWord = 32

// forward is BT-FC1 to BT-FC4, BT-L1 and BT-L4. Vertices have the numbers of ids.
type forward[S set] struct {
	meter
	ids        *numbering
	ordering   variant.Ordering
	lookAhead  bool
	k          int
	restricted int
	hub        int

	rows    []S // each vertex's neighbours, filled in on first use
	hasRow  []bool
	allowed []S // for each colour, the vertices with it in their domain
	// domains ranks by domain size. A vertex is closed once its colour has been
	// taken from its neighbours, which look-ahead may do before it is chosen.
	domains ranking[S]

	levels       []level
	waiting      S // the vertices that look-ahead has closed and that are not yet on the path
	nextIsolated int

	// saturation ranks by coloured neighbours. Their number does not depend on the
	// colours, so every path has one order, which grows as the search first gets deeper.
	saturation ranking[S]
}

func newForward[S set](ids *numbering, v variant.Variant, k, restricted int, b *budget.Budget) search {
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
		allowed:      make([]S, k),
		levels:       make([]level, len(ids.original)),
		nextIsolated: ids.linked,
	}
	s.domains.init(ids.linked, k)
	for c := range s.allowed {
		s.allowed[c] = s.domains.open
	}
	if v.Ordering == variant.MostColoredNeighborsThenDegree {
		s.saturation.init(ids.linked, ample)
	}
	return s
}

func (s *forward[S]) run() bool {
	s.enter(0, 0)
	for depth := 0; depth >= 0; {
		l := &s.levels[depth]
		if s.domains.top > l.mark {
			s.undoTo(l.mark)
		}
		if l.untried == 0 {
			if l.nextWord() {
				l.untried = s.domain(l)
			} else {
				s.leave(l.vertex)
				depth--
			}
			continue
		}
		s.charge(workPerWord * len(s.waiting))
		if !s.budget.Visit() {
			return false
		}
		l.takeColor()
		if !s.propagate(l.vertex, l.color) {
			continue
		}
		if depth++; depth == len(s.levels) {
			return true
		}
		s.enter(depth, l.usedBelow())
	}
	return false
}

// enter puts the next vertex on the path.
func (s *forward[S]) enter(depth, used int) {
	v := s.choose(depth)
	if v >= s.ids.linked {
		s.nextIsolated++
	} else if !has(&s.domains.open, v) {
		flip(&s.waiting, v)
	}
	l := &s.levels[depth]
	l.vertex, l.mark = v, s.domains.top
	l.begin(s.k, used, depth < s.restricted)
	l.untried = s.domain(l)
}

// leave takes the last vertex off the path.
func (s *forward[S]) leave(v int) {
	if v >= s.ids.linked {
		s.nextIsolated--
	} else if !has(&s.domains.open, v) {
		flip(&s.waiting, v)
	}
}

// domain returns the colours of a level's current word that its vertex may take.
func (s *forward[S]) domain(l *level) uint64 {
	if l.vertex >= s.ids.linked {
		return lowBits(l.span())
	}
	return holders(s.allowed[l.base:][:l.span()], l.vertex)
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
	v, pool := s.saturation.first(s.ids), s.saturation.open
	s.saturation.push(v, s.neighbors(v), &pool)
}

// propagate gives v the colour c, and reports whether every domain keeps a colour.
// Under ≠ constraints, arc consistency acts only through single-colour domains.
func (s *forward[S]) propagate(v, c int) bool {
	if v >= s.ids.linked || !has(&s.domains.open, v) {
		return true
	}
	for forced := false; ; forced = true {
		neighbors, last := s.neighbors(v), s.domains.last()
		if last.lowest == 1 && meet(&last.leaders, neighbors, &s.allowed[c]) {
			return false
		}
		last = s.domains.push(v, neighbors, &s.allowed[c])
		last.color, last.forced = c, forced
		if forced {
			flip(&s.waiting, v)
		}
		if !s.lookAhead || last.lowest > 1 {
			return true
		}
		if s.charge(workPerWord * len(s.waiting)); s.budget.Exhausted() {
			return false
		}
		v = highest(&last.leaders)
		for c = 0; !has(&s.allowed[c], v); {
			c++
		}
	}
}

func (s *forward[S]) undoTo(mark int) {
	for s.domains.top > mark {
		undone := s.domains.pop()
		addAll(&s.allowed[undone.color], &undone.changed)
		if undone.forced {
			flip(&s.waiting, undone.vertex)
		}
	}
}

func (s *forward[S]) neighbors(v int) *S {
	if !s.hasRow[v] {
		s.fillRow(v)
	}
	return &s.rows[v]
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
