package claimsection

import (
	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/render/section"
)

func wordSeeded(s claims.Study, judged claims.Claim) Claim {
	claim := Claim{
		Statement:   "The k at which propagation slows down is a useful starting bound for Brown.",
		PaperFigure: "suggested, never run",
		Section: section.Section{Title: "a starting bound for Brown", Paragraphs: []string{
			"Rule: Brown-seeded is to beat Brown, in two parts: the dense graphs (random and complete), and the planar graphs and maps. " +
				"Its time and nodes include finding the bound with BT-FC2. Where that descent refutes a k itself, Brown has nothing left to do, " +
				"so a win there is the descent's and not the bound's."}},
	}
	addScores(&claim, judged)
	dense, planar := judged.Contests[0], judged.Contests[1]
	claim.Section.Details = pairTable(s, dense, planar)
	claim.Section.Plots = versusPlot(s, "claim-6", "Brown with and without a starting bound", claims.BrownSeeded, claims.Brown, optimalGroups(s, dense.Matchups)...)
	return claim
}
