package claimsection

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

func wordLookAhead(s claims.Study, judged claims.Claim) Claim {
	claim := Claim{
		Statement:   "Look-ahead is slower than forward checking.",
		PaperFigure: fmt.Sprintf("BT-L1 %g× BT-FC1; BT-L4 %g× BT-FC4", claims.Slowdowns[0].Published, claims.Slowdowns[1].Published),
		Section: section.Section{Title: "look-ahead against forward checking", Paragraphs: []string{
			fmt.Sprintf("Rule: each ordering has two parts. Direction: forward checking wins on the rows of Table 1. "+
				"Size: the median slow-down is within a factor of %g of the paper's figure, on the N rows where the paper has both times above 0. "+
				"The median is used because it can take timeouts as bounds.", claims.SizeTolerance),
			pairRule + " " + partsRule,
		}},
	}
	sizes := table.Table{
		Title:       "The size of the slow-down",
		Header:      []string{"Setting", "Ratio", "Verdict", "Paper's text", "Rows", "Set-up", "Median time", "Median nodes", "Both finished", "Mean of ratios", "Ratio of sums"},
		LeftColumns: 3,
		Notes: []string{"The paper does not say how it averaged, so two averages are given, for its Table 1 and for this run. " +
			"They cover only the rows on which both variants finished, so timeouts bias them, and they decide nothing.", setUpNote},
	}
	var series []claims.Contest
	for i, d := range claims.Slowdowns {
		series = append(series, judged.Contests[i])
		series[i].Name = d.Favorite + " and " + d.Rival
		_, published := s.AveragedRows(d)
		r := slowdownRow(d, "paper's Table 1", "", claims.Score{Pairs: published})
		const setUpColumn, nodesColumn = 5, 7 // the paper gives neither
		r.Cells[setUpColumn], r.Cells[nodesColumn] = table.Cell{""}, table.Cell{""}
		sizes.Rows = append(sizes.Rows, r)
	}
	for _, j := range judged.Judgements {
		var figures []string
		for i, d := range claims.Slowdowns {
			size := j.Sizes[i]
			figure := fmt.Sprintf("%s %s on %d rows", d.Rival, factorText(size.Median), len(size.Score.Pairs))
			if size.Score.MostlySetUp() {
				figure += ", mostly set-up"
			}
			figures = append(figures, figure)
			r := slowdownRow(d, j.Setting.Name, size.Verdict, size.Score)
			r.Section = i == 0
			sizes.Rows = append(sizes.Rows, r)
			claim.Section.Macros = append(claim.Section.Macros, section.Macro{Name: slowdownMacros[i] + "Median" + camel(j.Setting.Name), Value: intervalText(size.Median, significant, "")})
		}
		claim.Judgements = append(claim.Judgements, withFigure(j, "median slow-down: "+strings.Join(figures, "; ")))
	}
	directions := scoreTable(judged.Contests, judged.Judgements)
	directions.Title = "The direction"
	claim.Section.Tables = []table.Table{directions, sizes}
	claim.Section.Plots = versusPlot(s, "claim-1", "Look-ahead against forward checking, on the rows of Table 1", "forward checking", "look-ahead", series...)
	claim.Section.Details = pairTable(s, judged.Contests...)
	return claim
}

// slowdownMacros name the figures of claims.Slowdowns.
var slowdownMacros = []string{"LookAheadOne", "LookAheadFour"}

func slowdownRow(d claims.Slowdown, source string, verdict claims.Verdict, sc claims.Score) table.Row {
	finished, _ := claims.Split(sc.Pairs, claims.Pair.Finished)
	mean, ofSums := "", ""
	if len(finished) > 0 {
		var ratios, slow, fast float64
		for _, p := range finished {
			ratios += p.Ratio(claims.TimeOf).Low
			slow, fast = slow+claims.TimeOf(p.RivalCell).Low, fast+claims.TimeOf(p.FavoriteCell).Low
		}
		mean, ofSums = fmt.Sprintf("%.2f×", ratios/float64(len(finished))), fmt.Sprintf("%.2f×", slow/fast)
	}
	return row(false, source, d.Rival+" / "+d.Favorite, string(verdict), fmt.Sprintf("%g×", d.Published), strconv.Itoa(len(sc.Pairs)), strconv.Itoa(sc.SetUp),
		factorText(claims.MedianRatio(sc.Pairs, claims.TimeOf)), factorText(claims.MedianRatio(sc.Pairs, claims.NodesOf)), strconv.Itoa(len(finished)), mean, ofSums)
}
