package claims

const BrownSeeded = "Brown-seeded"

func seeded(s Study) Claim {
	matchups := []Matchup{{BrownSeeded, Brown}}
	dense := Contest{Winner: BrownSeeded, Name: "dense", Problems: s.OptimalDense(), Matchups: matchups}
	planar := Contest{Winner: BrownSeeded, Name: "planar", Problems: s.OptimalPlanar(), Matchups: matchups}
	return s.decide(dense, planar)
}
