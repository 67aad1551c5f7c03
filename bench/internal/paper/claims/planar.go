package claims

import (
	"slices"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

const (
	AtOnce                        = paper.Tick
	AtOncePartPercent             = 75 // of the cells, for the claim to hold in part
	SmallestPlanar, LargestPlanar = 50, 1000
)

var Propagating = []string{"BT-FC1", "BT-FC2", "BT-FC3", "BT-FC4", "BT-L1", "BT-L4"}

// A Promptness counts cells by whether they were answered at once.
type Promptness struct{ Quick, Slow, Open int }

func (p *Promptness) Add(time stats.Interval) {
	switch limit := record.Milliseconds(AtOnce); {
	case time.High < limit:
		p.Quick++
	case time.Low >= limit:
		p.Slow++
	default:
		p.Open++
	}
}

func (p Promptness) Cells() int { return p.Quick + p.Slow + p.Open }

func (p Promptness) verdict(reachesLargest bool) Verdict {
	switch needed := AtOncePartPercent * p.Cells(); {
	case p.Quick == p.Cells() && reachesLargest:
		return Holds
	case 100*(p.Quick+p.Open) < needed:
		return DoesNotHold
	case p.Slow > 0 && 100*p.Quick >= needed:
		return HoldsInPart
	default:
		return NotEnoughData
	}
}

// AtOnceProblems are the planar problems of the sizes that the claim names.
func (s Study) AtOnceProblems() []Problem {
	problems, _ := Split(s.planar(), func(p Problem) bool { return p.Graph.Vertices >= SmallestPlanar && p.Graph.Vertices <= LargestPlanar })
	return problems
}

func planarAtOnce(s Study) Claim {
	problems := s.AtOnceProblems()
	reachesLargest := slices.ContainsFunc(problems, func(p Problem) bool { return p.Graph.Vertices == LargestPlanar })
	var claim Claim
	for _, setting := range paper.Settings {
		var all Promptness
		for _, solver := range Propagating {
			for _, p := range problems {
				all.Add(TimeOf(s.Cell(setting, p, solver)))
			}
		}
		claim.Judgements = append(claim.Judgements, Judgement{Setting: setting, Verdict: all.verdict(reachesLargest), Promptness: all})
	}
	return claim
}
