package claims

import (
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

const (
	// NoiseFactor is how many times slower a run must be to lose.
	NoiseFactor = 1.2
	// SetUpTime is the time under which a solve is mostly set-up.
	SetUpTime = 100 * time.Microsecond
)

// A Matchup names the solver that a claim expects to win, and its rival.
type Matchup struct{ Favorite, Rival string }

// A Contest is one part of a claim: every matchup on every problem.
type Contest struct {
	Name     string
	Winner   string // who is expected to win, in words
	Problems []Problem
	Matchups []Matchup
	// unbeatenBy lists further solvers, a loss to any of which cancels a win.
	unbeatenBy []string
}

// A Pair is one matchup on one problem.
type Pair struct {
	Problem
	Matchup
	FavoriteCell, RivalCell record.Cell
}

func (s Study) Pairs(setting paper.Setting, problems []Problem, matchups []Matchup) []Pair {
	var pairs []Pair
	for _, p := range problems {
		for _, m := range matchups {
			pairs = append(pairs, Pair{p, m, s.Cell(setting, p, m.Favorite), s.Cell(setting, p, m.Rival)})
		}
	}
	return pairs
}

// Ratio is above 1 where the favourite needs less.
func (p Pair) Ratio(measure func(record.Cell) stats.Interval) stats.Interval {
	return measure(p.RivalCell).Over(measure(p.FavoriteCell))
}

func MedianRatio(pairs []Pair, measure func(record.Cell) stats.Interval) stats.Interval {
	ratios := make([]stats.Interval, len(pairs))
	for i, p := range pairs {
		ratios[i] = p.Ratio(measure)
	}
	return stats.Median(ratios)
}

type outcome string

const (
	Won  outcome = "won"
	Tied outcome = "tied"
	Lost outcome = "lost"
	Open outcome = "open"
)

func beats(a, b record.Cell) bool {
	return TimeOf(b).Low > NoiseFactor*TimeOf(a).High && noiseOf(b).Low > noiseOf(a).High
}

func (p Pair) Finished() bool {
	return p.FavoriteCell.Status.Finished() && p.RivalCell.Status.Finished()
}

func (p Pair) Outcome() outcome {
	switch {
	case beats(p.FavoriteCell, p.RivalCell):
		return Won
	case beats(p.RivalCell, p.FavoriteCell):
		return Lost
	case p.Finished():
		return Tied
	default:
		return Open
	}
}

func (p Pair) mostlySetUp() bool {
	return p.Finished() && max(p.FavoriteCell.CPU, p.RivalCell.CPU) < SetUpTime
}

// A Score is how a contest went in one setting.
type Score struct {
	Pairs           []Pair
	Outcomes        map[outcome]int
	Searched        map[outcome]int // the outcomes without the pairs that are mostly set-up
	SetUp, StandIns int
}

func (s Study) Score(setting paper.Setting, c Contest) Score {
	result := Score{Pairs: s.Pairs(setting, c.Problems, c.Matchups), Outcomes: map[outcome]int{}, Searched: map[outcome]int{}}
	for _, p := range result.Pairs {
		o := p.Outcome()
		for _, solver := range c.unbeatenBy {
			other := s.Cell(setting, p.Problem, solver)
			if o != Tied && beats(other, p.FavoriteCell) {
				o = Lost
			} else if o == Won && !other.Status.Finished() && NoiseFactor*TimeOf(other).Low < TimeOf(p.FavoriteCell).High {
				o = Open
			}
		}
		result.Outcomes[o]++
		if p.mostlySetUp() {
			result.SetUp++
		} else {
			result.Searched[o]++
		}
		if p.Graph.StandIn {
			result.StandIns++
		}
	}
	return result
}

func (sc Score) Verdict() Verdict {
	switch n := len(sc.Pairs); {
	case 2*sc.Outcomes[Won] > n:
		return Holds
	case n > 0 && 2*(sc.Outcomes[Won]+sc.Outcomes[Open]) <= n:
		return DoesNotHold
	default:
		return NotEnoughData
	}
}

// Settled counts the pairs that are not open.
func (sc Score) Settled() int { return len(sc.Pairs) - sc.Outcomes[Open] }

func (sc Score) MostlySetUp() bool { return 2*sc.SetUp > sc.Settled() }
