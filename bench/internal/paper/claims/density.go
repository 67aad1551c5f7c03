package claims

import (
	"math"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/record"
)

// DensePercent is the density above which the paper expects BT to win.
const DensePercent = 10

func density(s Study) Claim {
	var propagation, plain []Matchup
	for _, solver := range Propagating {
		propagation, plain = append(propagation, Matchup{solver, "BT"}), append(plain, Matchup{"BT", solver})
	}
	leighton, others := Split(s.Benchmarks(), func(p Problem) bool { return strings.HasPrefix(p.Graph.Name, "le450") })
	dense, sparse := Split(s.Generated(), func(p Problem) bool { return math.Round(DensityPercent(p.Graph)) > DensePercent })
	return s.decide(
		Contest{Winner: "propagation", Name: "planar", Problems: s.planar(), Matchups: propagation},
		Contest{Winner: "propagation", Name: "le450", Problems: leighton, Matchups: propagation},
		Contest{Winner: "propagation", Name: "sparse G(n, p)", Problems: sparse, Matchups: propagation},
		Contest{Winner: "BT", Name: "other benchmarks", Problems: others, Matchups: plain},
		Contest{Winner: "BT", Name: "dense G(n, p)", Problems: dense, Matchups: plain})
}

// DensityPercent is the measure of density by which the claim divides the graphs.
func DensityPercent(g record.Graph) float64 { return 100 * g.Density }
