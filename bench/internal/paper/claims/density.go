package claims

import (
	"fmt"
	"math"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/section"
)

// densePercent is the density above which the paper expects BT to win.
const densePercent = 10

func density(s study) Claim {
	claim := Claim{
		Statement:   "Propagation beats BT on sparse and planar graphs; BT wins on denser ones.",
		PaperFigure: fmt.Sprintf("BT several times slower on planar and le450 graphs, immediate above %d%% density", densePercent),
		Section: section.Section{Title: "propagation against BT", Paragraphs: []string{fmt.Sprintf(
			"Rule: BT meets each of the six propagating variants, in five parts. Propagation is to win on planar graphs, on the le450 rows of Table 1 and on sparse G(n, p); "+
				"BT on the other rows of Table 1 and on dense G(n, p). The benchmark graphs are grouped as the paper groups them, though two of its dense four are under %[1]d%%. "+
				"A point of the G(n, p) sweep is dense if its mean density, to a whole per cent, is over %[1]d%%.", densePercent)}},
	}
	var propagation, plain []matchup
	for _, solver := range propagating {
		propagation, plain = append(propagation, matchup{solver, "BT"}), append(plain, matchup{"BT", solver})
	}
	percent := func(g record.Graph) float64 { return 100 * g.Density }
	leighton, others := split(s.benchmarks(), func(p problem) bool { return strings.HasPrefix(p.graph.Name, "le450") })
	dense, sparse := split(s.generated(), func(p problem) bool { return math.Round(percent(p.graph)) > densePercent })
	s.decide(&claim,
		contest{winner: "propagation", name: "planar", problems: s.planar(), matchups: propagation},
		contest{winner: "propagation", name: "le450", problems: leighton, matchups: propagation},
		contest{winner: "propagation", name: "sparse G(n, p)", problems: sparse, matchups: propagation},
		contest{winner: "BT", name: "other benchmarks", problems: others, matchups: plain},
		contest{winner: "BT", name: "dense G(n, p)", problems: dense, matchups: plain})
	s.show(sweepView{
		name: "claim-3", title: "BT against propagation, by density: above 1× propagation needs less",
		ratio: "BT / propagating variant", matchups: propagation, property: "Density (%)", of: percent,
	}, &claim.Section)
	return claim
}
