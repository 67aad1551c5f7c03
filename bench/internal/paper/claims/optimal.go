package claims

import (
	"fmt"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/render/section"
)

const (
	brown      = "Brown"
	descending = "BT-FC2-min"
)

func optimal(s study) Claim {
	claim := Claim{
		Statement:   fmt.Sprintf("For optimal colouring Brown wins on dense graphs, and BT-FC2-min on planar ones, even at %d vertices.", largestPlanar),
		PaperFigure: publishedWins(),
		Section: section.Section{Title: "optimal colouring", Paragraphs: []string{fmt.Sprintf(
			"Rule: Brown meets BT-FC2-min, in three parts. Brown is to win on the dense graphs (random and complete); BT-FC2-min on the planar graphs and maps, "+
				"and on those of %d vertices or more taken alone.", largestPlanar)}},
	}
	brownWins, descendingWins := []matchup{{brown, descending}}, []matchup{{descending, brown}}
	largest, _ := split(s.optimalPlanar(), func(p problem) bool { return p.graph.Vertices >= largestPlanar })
	dense := contest{winner: brown, name: "dense", problems: s.optimalDense(), matchups: brownWins}
	planar := contest{winner: descending, name: "planar", problems: s.optimalPlanar(), matchups: descendingWins}
	s.decide(&claim, dense, planar, contest{winner: descending, name: fmt.Sprintf("%d vertices", largestPlanar), problems: largest, matchups: descendingWins})
	claim.Section.Details = s.pairTable(dense, planar)
	claim.Section.Plots = s.versusPlot("claim-5", "Optimal colouring: Brown against BT-FC2-min", descending, brown, s.optimalGroups(descendingWins)...)
	return claim
}

func (s study) optimalGroups(matchups []matchup) []contest {
	return []contest{
		{name: "dense graphs", problems: s.optimalDense(), matchups: matchups},
		{name: "planar graphs", problems: s.optimalPlanar(), matchups: matchups},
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
	dense, planar := split(paper.Table3(), func(r paper.OptimalRow) bool { return described[r.Graph] })
	denseWins, _ := split(dense, faster(brown, descending))
	planarWins, _ := split(planar, faster(descending, brown))
	return fmt.Sprintf("Brown faster on %d of %d dense graphs; BT-FC2-min on %d of %d planar", len(denseWins), len(dense), len(planarWins), len(planar))
}
