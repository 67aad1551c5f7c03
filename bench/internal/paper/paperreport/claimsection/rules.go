package claimsection

import (
	"fmt"

	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/render/section"
)

// Terms explain the words of the findings.
var Terms = []string{
	"Propagation removes colours that can no longer work: forward checking from a coloured vertex's neighbours, look-ahead from all vertices. " +
		"Plain backtracking (BT) and Brown's algorithm do without it.",
	"As published, propagation also tries colourings that only swap colours, which the others skip. On equal terms all skip them, and each search is the median of several vertex orders. " +
		"Well implemented adds a fast program. Our figures are for the algorithms as published, unless they say otherwise; “roughly”, “at least” and “at most” mark a mean that cut-off searches bias.",
}

// Rules states once how every claim is judged.
func Rules() section.Section {
	return section.Section{ID: "rules", Title: "How the claims are judged", Paragraphs: []string{
		"Each claim is split into parts, each about one kind of graph. A part's effect is a ratio of CPU times: the geometric mean over graphs, so that a rare " +
			"loss by thousands counts for its size. Its 95 % interval comes from resampling the graphs. With only three to seven benchmark graphs, that is little more than their range.",
		fmt.Sprintf("A part is shown if its whole interval is above its threshold, refuted if it is wholly below, and otherwise unsettled. The thresholds are %g× for “faster”, "+
			"%d× for “several times”, half of a factor that the paper states, and %s for “all”. A claim holds if every part is shown, holds in part if some are, "+
			"and does not hold if none is and one is refuted. † marks a verdict that an unsettled part, or 10 %% of timing noise, could change.",
			claims.Faster, claims.SeveralTimes, percent(claims.NearlyAll)),
		"Nodes limit every solve, so the same ones finish on every machine. “At once” means within that limit. A solve that it stops enters with the time it had used, " +
			"but never as the winner, so a large loss is understated; “Unfinished” gives the share of such solves on each side of the ratio. A pair is left out if both were stopped, or if both " +
			"needed fewer nodes than the graph has vertices, which compares only set-up. A part left with under two graphs has no search, and no say.",
		"Two rules were set after a first run had been seen: that a stopped solve never wins, and claim 1's parts for the direction alone on the paper's graphs. " +
			"Without the latter, claim 1 as published has no part shown.",
		"As published is the classic engine with the paper's symmetry, on each graph as it is listed. On equal terms has full symmetry, and of several renumberings " +
			"of each graph takes the one with the median number of nodes. Well implemented is the same on the tuned engine.",
		"A part is incomplete if one of its graphs or cells is missing, failed or was stopped by the clock, as in a partial run or a folder from before these experiments. " +
			"The claim then has not enough data, unless its other parts already disagree. A run with a wrong or contradictory answer gets no verdicts.",
	}}
}
