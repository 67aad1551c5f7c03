package claimsection

import (
	"testing"

	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/record"
)

func TestASentenceFollowsItsFigures(t *testing.T) {
	ratio := func(v, stoppedSlower, stoppedFaster float64) claims.Effect {
		return claims.Effect{Outcome: claims.Shown, Value: v, Low: v / 1.5, High: v * 1.5, Understated: stoppedSlower > 0, Overstated: stoppedFaster > 0}
	}
	absent, idle := claims.Effect{Outcome: claims.Incomplete}, claims.Effect{Outcome: claims.NoSearch}
	for want, effects := range map[string][4]claims.Effect{ // dense and planar as published, then on equal terms
		"Brown's is 12× faster on dense graphs and roughly 3× slower on planar stand-ins.":            {ratio(12.3, 0, 0), ratio(3, 0.1, 0.1), ratio(11, 0, 0), absent},
		"Brown's is at most 4× slower on dense graphs and at least 2× faster on planar stand-ins.":    {ratio(0.25, 0.5, 0), ratio(0.5, 0, 0.5), absent, absent},
		"Brown's is at least 1,200× faster on dense graphs (about as fast on equal terms).":           {ratio(1234, 0.2, 0), absent, ratio(0.9, 0, 0), absent},
		"Brown's is 5× slower on planar stand-ins (hardly any search on equal terms).":                {absent, ratio(5, 0, 0), absent, idle},
		"Brown's is at least 14× faster on dense graphs and at most 2.4× slower on planar stand-ins.": {ratio(14.6, 0.2, 0), ratio(2.31, 0, 0.2), absent, absent},
		"Brown's is not clearly slower on dense graphs.":                                              {ratio(0.8, 0, 0), absent, absent, absent},
		"This run has not measured it.": {absent, absent, absent, absent},
	} {
		c := claims.Judge(&record.Results{})[4]
		c.Judgements[0].Effects, c.Judgements[1].Effects = effects[:2], effects[2:]
		if got := wordings[4].finding(c); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestEveryClaimAndSettingHasALine(t *testing.T) {
	data := Data(All(&record.Results{}))
	if last := data.Rows[len(data.Rows)-1].Cells; len(data.Rows) != 18 || last[0][0] != "6" || last[1][0] != "well implemented" || last[2][0] != "not enough data" {
		t.Errorf("%d lines, ending in %v", len(data.Rows), last)
	}
}
