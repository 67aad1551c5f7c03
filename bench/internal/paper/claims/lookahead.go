package claims

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// sizeTolerance is the factor by which our slow-down may differ from the paper's.
const sizeTolerance = 2.0

// A slowdown is a factor that the paper states between two variants.
type slowdown struct {
	matchup
	published float64
	macro     string
}

var slowdowns = []slowdown{{matchup{"BT-FC1", "BT-L1"}, 8.2, "LookAheadOne"}, {matchup{"BT-FC4", "BT-L4"}, 4.9, "LookAheadFour"}}

func lookAhead(s study) Claim {
	claim := Claim{
		Statement:   "Look-ahead is slower than forward checking.",
		PaperFigure: fmt.Sprintf("BT-L1 %g× BT-FC1; BT-L4 %g× BT-FC4", slowdowns[0].published, slowdowns[1].published),
		Section: section.Section{Title: "look-ahead against forward checking", Paragraphs: []string{
			fmt.Sprintf("Rule: each ordering has two parts. Direction: forward checking wins on the rows of Table 1. "+
				"Size: the median slow-down is within a factor of %g of the paper's figure, on the N rows where the paper has both times above 0. "+
				"The median is used because it can take timeouts as bounds.", sizeTolerance),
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
	var contests, series []contest
	for _, d := range slowdowns {
		contests = append(contests, contest{winner: d.favorite, name: "Table 1, against " + d.rival, problems: s.benchmarks(), matchups: []matchup{d.matchup}})
		series = append(series, contest{name: d.favorite + " and " + d.rival, problems: s.benchmarks(), matchups: []matchup{d.matchup}})
		_, published := s.averagedRows(d)
		r := d.row("paper's Table 1", "", score{pairs: published})
		const setUpColumn, nodesColumn = 5, 7 // the paper gives neither
		r.Cells[setUpColumn], r.Cells[nodesColumn] = table.Cell{""}, table.Cell{""}
		sizes.Rows = append(sizes.Rows, r)
	}
	standings := s.standings(contests)
	for _, st := range standings {
		verdicts := st.verdicts()
		var figures []string
		for i, d := range slowdowns {
			problems, _ := s.averagedRows(d)
			sc := s.score(st.setting, contest{problems: problems, matchups: []matchup{d.matchup}})
			size := medianRatio(sc.pairs, timeOf)
			verdicts = append(verdicts, d.verdict(size))
			figure := fmt.Sprintf("%s %s on %d rows", d.rival, size.factor(), len(problems))
			if sc.mostlySetUp() {
				figure += ", mostly set-up"
			}
			figures = append(figures, figure)
			r := d.row(st.setting.Name, d.verdict(size), sc)
			r.Section = i == 0
			sizes.Rows = append(sizes.Rows, r)
			claim.Section.Macros = append(claim.Section.Macros, section.Macro{Name: d.macro + "Median" + camel(st.setting.Name), Value: size.format(significant, "")})
		}
		claim.Judgements = append(claim.Judgements, Judgement{Setting: st.setting, Verdict: combine(verdicts), Figure: "median slow-down: " + strings.Join(figures, "; ")})
	}
	directions := scoreTable(contests, standings)
	directions.Title = "The direction"
	claim.Section.Tables = []table.Table{directions, sizes}
	claim.Section.Plots = s.versusPlot("claim-1", "Look-ahead against forward checking, on the rows of Table 1", "forward checking", "look-ahead", series...)
	claim.Section.Details = s.pairTable(contests...)
	return claim
}

// averagedRows returns the N rows on which the paper has both times above 0, and those times.
func (s study) averagedRows(d slowdown) (problems []problem, published []pair) {
	usable := func(t paper.Time) bool { return t.Kind == paper.Measured && t.Min > 0 }
	cell := func(t paper.Time) record.Cell {
		return record.Cell{Row: record.Row{Status: record.Uncolorable, CPU: t.Max}}
	}
	for _, r := range paper.Table1() {
		if a, b := r.Times[d.favorite], r.Times[d.rival]; !r.Colorable && usable(a) && usable(b) {
			problems = append(problems, s.rowProblem(r))
			published = append(published, pair{favoriteCell: cell(a), rivalCell: cell(b)})
		}
	}
	return problems, published
}

func (d slowdown) verdict(size interval) Verdict {
	low, high := d.published/sizeTolerance, d.published*sizeTolerance
	switch {
	case size.low >= low && size.high <= high:
		return Holds
	case size.high < low || size.low > high:
		return DoesNotHold
	default:
		return NotEnoughData
	}
}

func (d slowdown) row(source string, verdict Verdict, sc score) table.Row {
	finished, _ := split(sc.pairs, pair.finished)
	mean, ofSums := "", ""
	if len(finished) > 0 {
		var ratios, slow, fast float64
		for _, p := range finished {
			ratios += p.ratio(timeOf).low
			slow, fast = slow+timeOf(p.rivalCell).low, fast+timeOf(p.favoriteCell).low
		}
		mean, ofSums = fmt.Sprintf("%.2f×", ratios/float64(len(finished))), fmt.Sprintf("%.2f×", slow/fast)
	}
	return row(false, source, d.rival+" / "+d.favorite, string(verdict), fmt.Sprintf("%g×", d.published), strconv.Itoa(len(sc.pairs)), strconv.Itoa(sc.setUp),
		medianRatio(sc.pairs, timeOf).factor(), medianRatio(sc.pairs, nodesOf).factor(), strconv.Itoa(len(finished)), mean, ofSums)
}
