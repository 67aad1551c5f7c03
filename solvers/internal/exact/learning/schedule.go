package learning

import "math"

// The search alternates between two modes (Oh, 2015). The focused one restarts
// often, which suits refuting. The stable one seldom does, and steers back to the
// longest assignment without a conflict (Biere and Fleury, 2020), which suits colouring.
const (
	firstModeConflicts = 1000
	stableRestartUnit  = 256
	restartMargin      = 1.1
	reduceInterval     = 25
)

type schedule struct {
	conflicts          int64
	fastGlue, slowGlue float64
	stable             bool
	switches           int64
	nextSwitch         int64
	nextRestart        int64
	lubyU, lubyV       int64
	nextReduce         int64
}

type phases struct {
	saved      []bool
	target     []value
	targetSize int
}

func (s *Search) countConflict(glue int) {
	s.conflicts++
	s.fastGlue += (float64(glue) - s.fastGlue) / float64(min(s.conflicts, 33))
	s.slowGlue += (float64(glue) - s.slowGlue) / float64(min(s.conflicts, 10_000))
}

// maintain restarts, switches mode or reduces the clauses if one is due, and reports whether it did.
func (s *Search) maintain() bool {
	switch {
	case s.conflicts >= s.nextReduce:
		s.backtrack(0)
		s.reduce()
		s.nextReduce = s.conflicts + 300 + reduceInterval*int64(math.Sqrt(float64(s.conflicts)))
	case s.conflicts >= s.nextSwitch:
		s.backtrack(0)
		s.switches++
		s.stable, s.targetSize, s.lubyU, s.lubyV = !s.stable, 0, 1, 1
		s.nextSwitch, s.nextRestart = s.conflicts+firstModeConflicts*(1+s.switches/2), s.conflicts
	case s.conflicts < s.nextRestart:
		return false
	case s.stable:
		s.backtrack(0)
		s.nextRestart = s.conflicts + stableRestartUnit*s.lubyV
		if s.lubyV *= 2; s.lubyV > s.lubyU&-s.lubyU {
			s.lubyU, s.lubyV = s.lubyU+1, 1
		}
	case s.fastGlue > restartMargin*s.slowGlue:
		s.restart()
		s.nextRestart = s.conflicts + 2
	default:
		return false
	}
	return true
}

// restart keeps the decisions that would be made again first.
func (s *Search) restart() {
	next, level := s.activity[s.mostActive()], 0
	for level < len(s.levels) && s.activity[s.trail[s.levels[level]].variable()] > next {
		level++
	}
	s.backtrack(level)
}

// rememberPhases is called at a conflict, when all but the last level is free of them.
func (s *Search) rememberPhases() {
	size := int(s.levels[len(s.levels)-1])
	if !s.stable || size <= s.targetSize {
		return
	}
	s.targetSize = size
	s.work += size
	for _, l := range s.trail[:size] {
		s.target[l.variable()] = s.values[l&^1]
	}
}

func (s *Search) preferred(variable int32) literal {
	positive := s.saved[variable]
	if s.stable && s.target[variable] != unassigned {
		positive = s.target[variable] == isTrue
	}
	if positive {
		return literal(2 * variable)
	}
	return literal(2 * variable).not()
}
