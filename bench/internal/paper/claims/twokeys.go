package claims

import (
	"fmt"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/section"
)

const (
	publishedDegree = 36
	// lowDegreeUnder keeps le450_15a and le450_25a, at 36.3 and 36.7, on the side where the paper's table has them.
	lowDegreeUnder = publishedDegree + 1
)

func twoKeys(s study) Claim {
	claim := Claim{
		Statement:   fmt.Sprintf("Two ordering keys pay below an average degree of about %d; above it BT-FC2 is best.", publishedDegree),
		PaperFigure: fmt.Sprintf("a crossover at average degree %d", publishedDegree),
		Section: section.Section{Title: "one ordering key or two", Paragraphs: []string{fmt.Sprintf(
			"Rule: BT-FC2 meets the two-key variants BT-FC3 and BT-FC4, in four parts: the rows of Table 1 and the G(n, p) sweep, each at low and at high degree. "+
				"Low is an average under %d, which keeps le450_15a and le450_25a where the paper's Table 1 has them. Two keys are to win at low degree, and BT-FC2 at high degree, "+
				"where it also loses a pair if BT-FC1, BT-L1 or BT-L4 beats it.", lowDegreeUnder)}},
	}
	two := []matchup{{"BT-FC3", "BT-FC2"}, {"BT-FC4", "BT-FC2"}}
	one := []matchup{{"BT-FC2", "BT-FC3"}, {"BT-FC2", "BT-FC4"}}
	rest := []string{"BT-FC1", "BT-L1", "BT-L4"}
	low := func(p problem) bool { return p.graph.AvgDegree < lowDegreeUnder }
	lowBenchmarks, highBenchmarks := split(s.benchmarks(), low)
	lowGenerated, highGenerated := split(s.generated(), low)
	s.decide(&claim,
		contest{winner: "two keys", name: "low-degree benchmarks", problems: lowBenchmarks, matchups: two},
		contest{winner: "two keys", name: "low-degree G(n, p)", problems: lowGenerated, matchups: two},
		contest{winner: "BT-FC2", name: "high-degree benchmarks", problems: highBenchmarks, matchups: one, unbeatenBy: rest},
		contest{winner: "BT-FC2", name: "high-degree G(n, p)", problems: highGenerated, matchups: one, unbeatenBy: rest})
	s.show(sweepView{
		name: "claim-4", title: "One ordering key against two, by average degree: above 1× two keys need less",
		ratio: "BT-FC2 / two-key variant", matchups: two, property: "Average degree", of: func(g record.Graph) float64 { return g.AvgDegree },
	}, &claim.Section)
	if s.earlierTieRule {
		withdraw(&claim)
	}
	return claim
}

// withdraw keeps the measurements in view. With one key, ties decide which clique a search meets, and so who wins.
func withdraw(claim *Claim) {
	for i, judgement := range claim.Judgements {
		claim.Judgements[i] = Judgement{Setting: judgement.Setting, Verdict: Withdrawn, Figure: "this run used the earlier tie rule"}
	}
	claim.Section.Paragraphs = append([]string{"The verdict is withdrawn because this run used the earlier tie rule, under which BT-FC2 searches other trees " +
		"than the paper's. The figures below describe that rule, and say nothing for or against the paper."}, claim.Section.Paragraphs...)
}
