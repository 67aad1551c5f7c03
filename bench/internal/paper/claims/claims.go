// Package claims judges the paper's six conclusions, each in the three settings,
// from a run's records alone. It returns data only; package claimsection words and draws it.
package claims

import (
	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// A Verdict says how a claim fares.
type Verdict string

// The verdicts.
const (
	Holds         Verdict = "holds"
	HoldsInPart   Verdict = "holds in part"
	DoesNotHold   Verdict = "does not hold"
	NotEnoughData Verdict = "not enough data"
	Withdrawn     Verdict = "withdrawn" // the run's tie rule decided it, and that was not the paper's
)

// A Judgement is a claim's verdict in one setting, with what it rests on.
type Judgement struct {
	Setting    paper.Setting
	Verdict    Verdict
	Narrow     bool           // one pair could change the verdict
	Scores     []Score        // one for each of the claim's contests
	Sizes      []slowdownSize // of claim 1: one for each of Slowdowns
	Promptness Promptness     // of claim 2
}

// A Claim is one of the paper's conclusions, judged.
type Claim struct {
	Number     int
	Contests   []Contest   // the parts that set solvers against each other
	Judgements []Judgement // one for each of paper.Settings
}

// Judge returns all six claims, however little the run holds.
func Judge(r *record.Results) []Claim { return NewStudy(r).Judge() }

// Judge returns all six claims, in the paper's order.
func (s Study) Judge() []Claim {
	claims := []Claim{lookAhead(s), planarAtOnce(s), density(s), twoKeys(s), optimal(s), seeded(s)}
	for i := range claims {
		claims[i].Number = i + 1
	}
	return claims
}

// combine gives a claim's verdict from those of its parts. A part that lacks
// data leaves it open, unless the others already disagree.
func combine(parts []Verdict) Verdict {
	seen := map[Verdict]bool{}
	for _, v := range parts {
		seen[v] = true
	}
	switch {
	case seen[Holds] && seen[DoesNotHold]:
		return HoldsInPart
	case seen[NotEnoughData]:
		return NotEnoughData
	case seen[Holds]:
		return Holds
	default:
		return DoesNotHold
	}
}
