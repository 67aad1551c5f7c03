package claims

const (
	PublishedDegree = 36
	// LowDegreeUnder keeps le450_15a and le450_25a, at 36.3 and 36.7, on the side where the paper's table has them.
	LowDegreeUnder = PublishedDegree + 1
)

func twoKeys(s Study) Claim {
	two := []Matchup{{"BT-FC3", "BT-FC2"}, {"BT-FC4", "BT-FC2"}}
	one := []Matchup{{"BT-FC2", "BT-FC3"}, {"BT-FC2", "BT-FC4"}}
	rest := []string{"BT-FC1", "BT-L1", "BT-L4"}
	low := func(p Problem) bool { return p.Graph.AvgDegree < LowDegreeUnder }
	lowBenchmarks, highBenchmarks := Split(s.Benchmarks(), low)
	lowGenerated, highGenerated := Split(s.Generated(), low)
	claim := s.decide(
		Contest{Winner: "two keys", Name: "low-degree benchmarks", Problems: lowBenchmarks, Matchups: two},
		Contest{Winner: "two keys", Name: "low-degree G(n, p)", Problems: lowGenerated, Matchups: two},
		Contest{Winner: "BT-FC2", Name: "high-degree benchmarks", Problems: highBenchmarks, Matchups: one, unbeatenBy: rest},
		Contest{Winner: "BT-FC2", Name: "high-degree G(n, p)", Problems: highGenerated, Matchups: one, unbeatenBy: rest})
	if s.earlierTieRule {
		// With one key, ties decide which clique a search meets, and so who wins.
		for i := range claim.Judgements {
			claim.Judgements[i].Verdict, claim.Judgements[i].Narrow = Withdrawn, false
		}
	}
	return claim
}
