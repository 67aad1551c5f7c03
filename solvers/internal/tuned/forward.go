package tuned

import (
	"github.com/colorbench/colorbench/solvers/internal/budget"
	"github.com/colorbench/colorbench/solvers/internal/variant"
)

// wordsPerGrant bounds the effort between two looks at the budget: a node, and
// look-ahead's forced steps after it, can touch a set for every vertex.
const wordsPerGrant = 1 << 20

// forward is BT-FC1 to BT-FC4, BT-L1 and BT-L4. Vertices have the numbers of ids.
type forward[S set] struct {
	budget     *budget.Budget
	ids        *numbering
	ordering   variant.Ordering
	lookAhead  bool
	static     bool // the order is by saturation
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
		budget: b, ids: ids, ordering: v.Ordering, k: k, restricted: restricted, hub: hub,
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
	if s.static = v.Ordering == variant.MostColoredNeighborsThenDegree; s.static {
		s.saturation.init(ids.linked, ample, u)
	}
	return s
}

func (s *forward[S]) run() bool {
	levels, steps := s.levels, s.domains.steps
	depth, granted, work, l := 0, 0, int64(0), &levels[0]
	l.begin(s.k, 0, s.restricted > 0)
	s.enter(l, 0)
	for {
		for l.untried == 0 {
			if l.nextWord() {
				s.undoTo(l.mark)
				l.untried = s.domain(l)
				continue
			}
			if l.settled {
				s.undoTo(l.mark)
				s.release(l.vertex)
			}
			if depth--; depth < 0 {
				s.budget.Settle(granted, work)
				return false
			}
			l = &levels[depth]
		}
		if granted == 0 {
			if granted = s.budget.Grant(1 + wordsPerGrant/(len(s.waiting)*len(steps))); granted == 0 {
				s.budget.Settle(0, work)
				return false
			}
		}
		granted--
		work += int64(s.ids.degrees[l.vertex])
		s.undoTo(l.mark)
		l.takeColor()
		last := &steps[l.mark]
		if !l.settled {
			if last.dooms(&s.rows[l.vertex]) {
				continue
			}
			if last = s.propagate(last, l.vertex, l.color); last == nil {
				continue
			}
		}
		if depth++; depth == len(levels) {
			s.budget.Settle(granted, work)
			return true
		}
		used := l.usedBelow()
		l = &levels[depth]
		l.begin(s.k, used, depth < s.restricted)
		if last.shared != 0 && depth == s.domains.top && !s.static {
			// Every step so far struck all the leaders, so only the listed order parts them.
			l.vertex, l.mark, l.settled, l.untried = s.firstLeader(last), depth, false, last.shared&lowBits(l.limit)
			s.needRow(l.vertex)
		} else {
			s.enter(l, depth)
		}
	}
}

// firstLeader chooses among leaders that the last step, which was not forced, has all struck.
func (s *forward[S]) firstLeader(last *step[S]) int {
	if s.ids.ascending {
		return last.highest
	}
	return s.domains.first(s.ids)
}

// dooms reports at little cost that a leader with these neighbours must fail:
// the leaders share their one colour, and another of them is a neighbour.
func (last *step[S]) dooms(neighbors *S) bool {
	return last.lowest == 1 && last.shared != 0 && highestCommon(&last.leaders, neighbors) >= 0
}

func (s *forward[S]) undoTo(mark int) {
	if s.domains.top > mark {
		s.undo(mark)
	}
}

func (s *forward[S]) undo(mark int) {
	undone := s.domains.steps[mark+1 : s.domains.top+1]
	for i := len(undone) - 1; i >= 0; i-- {
		step := &undone[i]
		s.poolAt[step.color] = step.replaces
		if step.forced {
			flip(&s.waiting, step.vertex)
		}
	}
	s.domains.undoTo(mark)
}

// enter puts the next vertex on the path.
func (s *forward[S]) enter(l *level, depth int) {
	v, last := s.choose(depth), s.domains.last()
	l.vertex, l.mark, l.settled = v, s.domains.top, true
	switch {
	case v >= s.ids.linked:
		s.nextIsolated++
	case has(&s.waiting, v):
		flip(&s.waiting, v)
	default:
		l.settled = false
		s.needRow(v)
		if last.shared != 0 && has(&last.leaders, v) {
			l.untried = last.shared & lowBits(l.limit)
			return
		}
	}
	l.untried = s.domain(l)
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
	case s.static:
		if depth == s.saturation.top {
			s.extendOrder()
		}
		return s.saturation.steps[depth+1].vertex
	case depth == 0 && s.ordering == variant.SmallestDomainFromHighestDegree:
		return s.hub
	case linkedOnPath < s.domains.top:
		// The waiting vertices have one colour each, and all fell to it at the same node.
		node := s.domains.top
		for s.domains.steps[node].forced {
			node--
		}
		return firstListed(s.ids, &s.waiting, s.domains.steps[node].vertex)
	}
	v := s.domains.first(s.ids)
	// An isolated vertex ties with those whose domain is still whole, unless degree counts.
	if s.domains.last().lowest == s.k && !s.ids.byDegree &&
		s.nextIsolated < len(s.levels) && s.ids.original[s.nextIsolated] < s.ids.original[v] {
		return s.nextIsolated
	}
	return v
}

func (s *forward[S]) extendOrder() {
	r := &s.saturation
	v, before, next := r.first(s.ids), r.last(), &r.steps[r.top+1]
	s.needRow(v)
	next.highest = strike(&next.split, &r.steps[0].spared, &s.rows[v], &before.leaders)
	if r.advance(before, next, v); next.highest < 0 {
		r.findLeaders(next)
	}
}

// propagate gives v the colour c. It returns the last step, or nil if a domain would empty.
// Under ≠ constraints, arc consistency acts only through single-colour domains.
func (s *forward[S]) propagate(before *step[S], v, c int) *step[S] {
	r := &s.domains
	for forced := false; ; forced = true {
		replaces := s.poolAt[c]
		next, pool, row := &r.steps[r.top+1], &r.steps[replaces].spared, &s.rows[v]
		if r.unit == portable {
			next.highest = strike(&next.split, pool, row, &before.leaders)
		} else {
			next.highest = strikeVector(r.unit, len(*pool), &next.spared[0], &(*pool)[0], &(*row)[0], &before.leaders[0])
		}
		if next.highest >= 0 && before.lowest == 1 {
			return nil
		}
		r.advance(before, next, v)
		next.color, next.forced, next.replaces, s.poolAt[c] = c, forced, replaces, r.top
		if forced {
			flip(&s.waiting, v)
		}
		if next.highest >= 0 {
			next.shared = before.shared &^ (1 << (uint(c) % wordBits))
		} else {
			next.shared = 0
			r.findLeaders(next)
		}
		if next.lowest > 1 || !s.lookAhead {
			return next
		}
		before, v = next, next.highest
		s.needRow(v)
		if next.dooms(&s.rows[v]) {
			return nil
		}
		c = s.onlyColor(v)
	}
}

// onlyColor has no branch to mispredict, which outweighs looking at every colour.
func (s *forward[S]) onlyColor(v int) (color int) {
	word, shift := uint(v)/wordBits, uint(v)%wordBits
	steps := s.domains.steps
	for c, at := range s.poolAt {
		color += c & -int(steps[at].spared[word]>>shift&1)
	}
	return color
}

func (s *forward[S]) needRow(v int) {
	if !s.hasRow[v] {
		s.fillRow(v)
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
