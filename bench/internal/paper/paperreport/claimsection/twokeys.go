package claimsection

import (
	"fmt"

	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/section"
)

func wordTwoKeys(s claims.Study, judged claims.Claim) Claim {
	claim := Claim{
		Statement:   fmt.Sprintf("Two ordering keys pay below an average degree of about %d; above it BT-FC2 is best.", claims.PublishedDegree),
		PaperFigure: fmt.Sprintf("a crossover at average degree %d", claims.PublishedDegree),
		Section: section.Section{Title: "one ordering key or two", Paragraphs: []string{fmt.Sprintf(
			"Rule: BT-FC2 meets the two-key variants BT-FC3 and BT-FC4, in four parts: the rows of Table 1 and the G(n, p) sweep, each at low and at high degree. "+
				"Low is an average under %d, which keeps le450_15a and le450_25a where the paper's Table 1 has them. Two keys are to win at low degree, and BT-FC2 at high degree, "+
				"where it also loses a pair if BT-FC1, BT-L1 or BT-L4 beats it.", claims.LowDegreeUnder)}},
	}
	addScores(&claim, judged)
	two := judged.Contests[0].Matchups
	showSweep(s, sweepView{
		name: "claim-4", title: "One ordering key against two, by average degree: above 1× two keys need less",
		ratio: "BT-FC2 / two-key variant", matchups: two, property: "Average degree", of: func(g record.Graph) float64 { return g.AvgDegree },
	}, &claim.Section)
	if judged.Judgements[0].Verdict == claims.Withdrawn {
		withdraw(&claim)
	}
	return claim
}

// withdraw keeps the measurements in view.
func withdraw(claim *Claim) {
	for i := range claim.Judgements {
		claim.Judgements[i].Figure = "this run used the earlier tie rule"
	}
	claim.Section.Paragraphs = append([]string{"The verdict is withdrawn because this run used the earlier tie rule, under which BT-FC2 searches other trees " +
		"than the paper's. The figures below describe that rule, and say nothing for or against the paper."}, claim.Section.Paragraphs...)
}
