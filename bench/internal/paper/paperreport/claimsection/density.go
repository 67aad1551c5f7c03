package claimsection

import (
	"fmt"

	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/render/section"
)

func wordDensity(s claims.Study, judged claims.Claim) Claim {
	claim := Claim{
		Statement:   "Propagation beats BT on sparse and planar graphs; BT wins on denser ones.",
		PaperFigure: fmt.Sprintf("BT several times slower on planar and le450 graphs, immediate above %d%% density", claims.DensePercent),
		Section: section.Section{Title: "propagation against BT", Paragraphs: []string{fmt.Sprintf(
			"Rule: BT meets each of the six propagating variants, in five parts. Propagation is to win on planar graphs, on the le450 rows of Table 1 and on sparse G(n, p); "+
				"BT on the other rows of Table 1 and on dense G(n, p). The benchmark graphs are grouped as the paper groups them, though two of its dense four are under %[1]d%%. "+
				"A point of the G(n, p) sweep is dense if its mean density, to a whole per cent, is over %[1]d%%.", claims.DensePercent)}},
	}
	addScores(&claim, judged)
	propagation := judged.Contests[0].Matchups
	showSweep(s, sweepView{
		name: "claim-3", title: "BT against propagation, by density: above 1× propagation needs less",
		ratio: "BT / propagating variant", matchups: propagation, property: "Density (%)", of: claims.DensityPercent,
	}, &claim.Section)
	return claim
}
