package claims

import "fmt"

const (
	Brown      = "Brown"
	Descending = "BT-FC2-min"
)

func optimal(s Study) Claim {
	brownWins, descendingWins := []Matchup{{Brown, Descending}}, []Matchup{{Descending, Brown}}
	largest, _ := Split(s.OptimalPlanar(), func(p Problem) bool { return p.Graph.Vertices >= LargestPlanar })
	dense := Contest{Winner: Brown, Name: "dense", Problems: s.OptimalDense(), Matchups: brownWins}
	planar := Contest{Winner: Descending, Name: "planar", Problems: s.OptimalPlanar(), Matchups: descendingWins}
	return s.decide(dense, planar, Contest{Winner: Descending, Name: fmt.Sprintf("%d vertices", LargestPlanar), Problems: largest, Matchups: descendingWins})
}
