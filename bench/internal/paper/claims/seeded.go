package claims

import "github.com/colorbench/colorbench/bench/internal/render/section"

const brownSeeded = "Brown-seeded"

func seeded(s study) Claim {
	claim := Claim{
		Statement:   "The k at which propagation slows down is a useful starting bound for Brown.",
		PaperFigure: "suggested, never run",
		Section: section.Section{Title: "a starting bound for Brown", Paragraphs: []string{
			"Rule: Brown-seeded is to beat Brown, in two parts: the dense graphs (random and complete), and the planar graphs and maps. " +
				"Its time and nodes include finding the bound with BT-FC2. Where that descent refutes a k itself, Brown has nothing left to do, " +
				"so a win there is the descent's and not the bound's."}},
	}
	matchups := []matchup{{brownSeeded, brown}}
	dense := contest{winner: brownSeeded, name: "dense", problems: s.optimalDense(), matchups: matchups}
	planar := contest{winner: brownSeeded, name: "planar", problems: s.optimalPlanar(), matchups: matchups}
	s.decide(&claim, dense, planar)
	claim.Section.Details = s.pairTable(dense, planar)
	claim.Section.Plots = s.versusPlot("claim-6", "Brown with and without a starting bound", brownSeeded, brown, s.optimalGroups(matchups)...)
	return claim
}
