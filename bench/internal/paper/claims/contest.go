package claims

import (
	"fmt"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

const (
	// noiseFactor is how many times slower a run must be to lose.
	noiseFactor = 1.2
	// setUpTime is the time under which a solve is mostly set-up.
	setUpTime = 100 * time.Microsecond
)

var (
	pairRule = fmt.Sprintf("A pair is two solvers on one graph and k. One wins if the other's median time is over %g times its own "+
		"and the middle halves of their samples do not overlap; two finished runs otherwise tie. A timeout is a lower bound. "+
		"A pair that bounds do not settle, or that was not run, stays open. A part holds if the expected winner wins more than half of all its pairs, "+
		"and fails if it could not even with every open pair.", noiseFactor)
	partsRule = "The claim holds if every part holds, does not hold if every part fails, and holds in part if one holds and another fails; " +
		"otherwise there is not enough data."
	setUpNote = fmt.Sprintf("Set-up counts the pairs in which both solves took under %g ms: those compare mostly set-up, not search.", record.Milliseconds(setUpTime))
)

// A matchup names the solver that a claim expects to win, and its rival.
type matchup struct{ favorite, rival string }

// A contest is one part of a claim: every matchup on every problem.
type contest struct {
	name     string
	winner   string // who is expected to win, in words
	problems []problem
	matchups []matchup
	// unbeatenBy lists further solvers, a loss to any of which cancels a win.
	unbeatenBy []string
}

// A pair is one matchup on one problem.
type pair struct {
	problem
	matchup
	favoriteCell, rivalCell record.Cell
}

func (s study) pairs(setting paper.Setting, problems []problem, matchups []matchup) []pair {
	var pairs []pair
	for _, p := range problems {
		for _, m := range matchups {
			pairs = append(pairs, pair{p, m, s.cell(setting, p, m.favorite), s.cell(setting, p, m.rival)})
		}
	}
	return pairs
}

// ratio is above 1 where the favourite needs less.
func (p pair) ratio(measure func(record.Cell) interval) interval {
	return measure(p.rivalCell).over(measure(p.favoriteCell))
}

func medianRatio(pairs []pair, measure func(record.Cell) interval) interval {
	ratios := make([]interval, len(pairs))
	for i, p := range pairs {
		ratios[i] = p.ratio(measure)
	}
	return median(ratios)
}

type outcome string

const (
	won  outcome = "won"
	tied outcome = "tied"
	lost outcome = "lost"
	open outcome = "open"
)

func beats(a, b record.Cell) bool {
	return timeOf(b).low > noiseFactor*timeOf(a).high && noiseOf(b).low > noiseOf(a).high
}

func (p pair) finished() bool {
	return p.favoriteCell.Status.Finished() && p.rivalCell.Status.Finished()
}

func (p pair) outcome() outcome {
	switch {
	case beats(p.favoriteCell, p.rivalCell):
		return won
	case beats(p.rivalCell, p.favoriteCell):
		return lost
	case p.finished():
		return tied
	default:
		return open
	}
}

func (p pair) mostlySetUp() bool {
	return p.finished() && max(p.favoriteCell.CPU, p.rivalCell.CPU) < setUpTime
}

// A score is how a contest went in one setting.
type score struct {
	pairs           []pair
	outcomes        map[outcome]int
	searched        map[outcome]int // the outcomes without the pairs that are mostly set-up
	setUp, standIns int
}

func (s study) score(setting paper.Setting, c contest) score {
	result := score{pairs: s.pairs(setting, c.problems, c.matchups), outcomes: map[outcome]int{}, searched: map[outcome]int{}}
	for _, p := range result.pairs {
		o := p.outcome()
		for _, solver := range c.unbeatenBy {
			other := s.cell(setting, p.problem, solver)
			if o != tied && beats(other, p.favoriteCell) {
				o = lost
			} else if o == won && !other.Status.Finished() && noiseFactor*timeOf(other).low < timeOf(p.favoriteCell).high {
				o = open
			}
		}
		result.outcomes[o]++
		if p.mostlySetUp() {
			result.setUp++
		} else {
			result.searched[o]++
		}
		if p.graph.StandIn {
			result.standIns++
		}
	}
	return result
}

func (sc score) verdict() Verdict {
	switch n := len(sc.pairs); {
	case 2*sc.outcomes[won] > n:
		return Holds
	case n > 0 && 2*(sc.outcomes[won]+sc.outcomes[open]) <= n:
		return DoesNotHold
	default:
		return NotEnoughData
	}
}

// settled counts the pairs that are not open.
func (sc score) settled() int { return len(sc.pairs) - sc.outcomes[open] }

func (sc score) mostlySetUp() bool { return 2*sc.setUp > sc.settled() }
