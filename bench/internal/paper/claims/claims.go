// Package claims judges the paper's six conclusions, each in the three settings, from a
// run's records alone. It returns data only; package claimsection words and draws it.
//
// rules.go splits each claim into parts, graphs.go says which graphs a part is about, effect.go
// measures a part, and this file turns the parts into a verdict. docs/claims.md gives the reasons.
package claims

import (
	"slices"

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

// A Claim is one of the paper's conclusions, judged.
type Claim struct {
	Number     int
	Parts      []Part
	Judgements []Judgement // one for each of paper.Settings
}

// A Judgement is a claim's verdict in one setting.
type Judgement struct {
	Setting paper.Setting
	Verdict Verdict
	// OnThreshold says that timing noise could change the verdict, or that it counts a part as not shown for want of precision alone.
	OnThreshold bool
	Effects     []Effect // one for each part
}

// Judge returns all six claims, however little the run holds.
func Judge(r *record.Results) []Claim {
	s := newStudy(r)
	claims := make([]Claim, len(rules))
	for i, parts := range rules {
		claims[i] = Claim{Number: i + 1, Parts: parts}
		for _, setting := range paper.Settings {
			j := Judgement{Setting: setting}
			for _, part := range parts {
				j.Effects = append(j.Effects, s.effect(part, setting))
			}
			j.Verdict, j.OnThreshold = decide(j.Effects)
			if claims[i].Number == twoKeysClaim && r.HasEarlierRule() {
				j.Verdict = Withdrawn
			}
			claims[i].Judgements = append(claims[i].Judgements, j)
		}
	}
	return claims
}

func decide(effects []Effect) (verdict Verdict, onThreshold bool) {
	outcomes := make([]Outcome, len(effects))
	for i, e := range effects {
		outcomes[i] = e.Outcome
	}
	verdict = combine(outcomes)
	for i, e := range effects {
		for _, other := range []Outcome{Shown, Refuted} {
			if e.nearThreshold && combine(slices.Replace(slices.Clone(outcomes), i, i+1, other)) != verdict {
				onThreshold = true
			}
		}
	}
	return verdict, onThreshold && verdict != NotEnoughData
}

func combine(outcomes []Outcome) Verdict {
	has := func(o Outcome) bool { return slices.Contains(outcomes, o) }
	switch {
	case has(Shown) && has(Refuted):
		return HoldsInPart
	case has(Incomplete):
		return NotEnoughData
	case has(Shown) && has(Unsettled):
		return HoldsInPart
	case has(Shown):
		return Holds
	case has(Refuted):
		return DoesNotHold
	default:
		return NotEnoughData
	}
}
