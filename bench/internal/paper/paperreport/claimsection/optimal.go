package claimsection

import (
	"fmt"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/render/section"
)

func wordOptimal(s claims.Study, judged claims.Claim) Claim {
	claim := Claim{
		Statement:   fmt.Sprintf("For optimal colouring Brown wins on dense graphs, and BT-FC2-min on planar ones, even at %d vertices.", claims.LargestPlanar),
		PaperFigure: publishedWins(),
		Section: section.Section{Title: "optimal colouring", Paragraphs: []string{fmt.Sprintf(
			"Rule: Brown meets BT-FC2-min, in three parts. Brown is to win on the dense graphs (random and complete); BT-FC2-min on the planar graphs and maps, "+
				"and on those of %d vertices or more taken alone.", claims.LargestPlanar)}},
	}
	addScores(&claim, judged)
	dense, planar := judged.Contests[0], judged.Contests[1]
	claim.Section.Details = pairTable(s, dense, planar)
	claim.Section.Plots = versusPlot(s, "claim-5", "Optimal colouring: Brown against BT-FC2-min", claims.Descending, claims.Brown, optimalGroups(s, planar.Matchups)...)
	return claim
}

func optimalGroups(s claims.Study, matchups []claims.Matchup) []claims.Contest {
	return []claims.Contest{
		{Name: "dense graphs", Problems: s.OptimalDense(), Matchups: matchups},
		{Name: "planar graphs", Problems: s.OptimalPlanar(), Matchups: matchups},
	}
}

// publishedWins counts the rows of Table 3, whose planar graphs are those that Table 2 leaves out.
func publishedWins() string {
	described := map[string]bool{}
	for _, g := range paper.Table2() {
		described[g.Graph] = true
	}
	faster := func(winner, loser string) func(paper.OptimalRow) bool {
		return func(r paper.OptimalRow) bool {
			a, b := r.Times[winner], r.Times[loser]
			return a.Kind == paper.Measured && (b.Kind == paper.Interrupted || a.Max < b.Min)
		}
	}
	dense, planar := claims.Split(paper.Table3(), func(r paper.OptimalRow) bool { return described[r.Graph] })
	denseWins, _ := claims.Split(dense, faster(claims.Brown, claims.Descending))
	planarWins, _ := claims.Split(planar, faster(claims.Descending, claims.Brown))
	return fmt.Sprintf("Brown faster on %d of %d dense graphs; BT-FC2-min on %d of %d planar", len(denseWins), len(dense), len(planarWins), len(planar))
}
