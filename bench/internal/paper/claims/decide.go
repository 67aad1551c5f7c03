package claims

import (
	"maps"

	"github.com/colorbench/colorbench/bench/internal/paper"
)

// decide judges a claim by its contests, in each setting.
func (s Study) decide(contests ...Contest) Claim {
	claim := Claim{Contests: contests}
	for _, setting := range paper.Settings {
		j := Judgement{Setting: setting}
		for _, c := range contests {
			j.Scores = append(j.Scores, s.Score(setting, c))
		}
		j.Verdict, j.Narrow = combine(j.verdicts()), j.turnsOnOnePair()
		claim.Judgements = append(claim.Judgements, j)
	}
	return claim
}

func (j Judgement) verdicts() []Verdict {
	verdicts := make([]Verdict, len(j.Scores))
	for i, sc := range j.Scores {
		verdicts[i] = sc.Verdict()
	}
	return verdicts
}

// turnsOnOnePair reports whether another outcome of a single pair, in one part, would give another verdict.
func (j Judgement) turnsOnOnePair() bool {
	verdict := combine(j.verdicts())
	for i, sc := range j.Scores {
		for from := range sc.Outcomes {
			for _, to := range []outcome{Won, Lost} {
				changed, verdicts := sc, j.verdicts()
				changed.Outcomes = maps.Clone(sc.Outcomes)
				changed.Outcomes[from]--
				changed.Outcomes[to]++
				if verdicts[i] = changed.Verdict(); combine(verdicts) != verdict {
					return true
				}
			}
		}
	}
	return false
}
