package learning

// longestPropagation is the work after which propagation returns to let the meter be read.
const longestPropagation = 1 << 20

// propagate follows the trail until it ends or a clause is false. If that clause
// has two literals, the second result is the one that its cause does not hold.
func (s *Search) propagate() (cause, literal) {
	for s.propagated < len(s.trail) && s.work < longestPropagation {
		l := s.trail[s.propagated]
		s.propagated++
		if l.positive() {
			if clash, found := s.exclude(l); found {
				return binary(l.not()), clash.not()
			}
		}
		if conflict := s.visitWatches(l.not()); conflict != noCause {
			return conflict, 0
		}
	}
	return noCause, 0
}

// exclude takes a vertex's colour from its neighbours, and its other colours from itself.
func (s *Search) exclude(l literal) (clash literal, found bool) {
	vertex, color := l.variable()%s.n, l.variable()/s.n
	values, first, why := s.values, s.has(0, color), binary(l.not())
	neighbors := s.graph.Neighbors(int(vertex))
	s.work += 2 * (len(neighbors) + int(s.k))
	for _, u := range neighbors {
		if other := first + literal(2*u); values[other] == unassigned {
			s.assign(other.not(), why)
		} else if values[other] == isTrue {
			return other, true
		}
	}
	for other := s.has(vertex, 0); int(other) < len(values); other += literal(2 * s.n) {
		if values[other] == unassigned {
			s.assign(other.not(), why)
		} else if values[other] == isTrue && other != l {
			return other, true
		}
	}
	return 0, false
}

// visitWatches finds each clause that watches a now false literal another to watch, or makes it propagate.
func (s *Search) visitWatches(falsified literal) (conflict cause) {
	watches, values, arena := s.watches[falsified], s.values, s.arena
	kept, work := 0, 10+3*len(watches)
visits:
	for i := 0; i < len(watches); i++ {
		w := watches[i]
		watches[kept] = w
		kept++
		if values[w.blocker] == isTrue {
			continue
		}
		literals := arena[w.clause+headerSize:][:arena[w.clause]]
		other := literals[0] ^ literals[1] ^ falsified
		watches[kept-1].blocker = other
		if work += 15; values[other] == isTrue {
			continue
		}
		for j := 2; j < len(literals); j++ {
			if l := literals[j]; values[l] != isFalse {
				work += j
				literals[0], literals[1], literals[j] = other, l, falsified
				s.watches[l] = append(s.watches[l], watch{w.clause, other})
				kept--
				continue visits
			}
		}
		if work += len(literals); values[other] == isFalse {
			conflict = w.clause
			kept += copy(watches[kept:], watches[i+1:])
			break
		}
		s.assign(other, w.clause)
	}
	s.watches[falsified] = watches[:kept]
	s.work += work
	return conflict
}
