package study

import (
	"math"
	"slices"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/analysis"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/page"
	"github.com/colorbench/colorbench/bench/internal/report"
)

// A measuredTable sets our CPU times beside Table 1 or 3, on the paper's own graphs.
type measuredTable struct {
	Answers        Share // of the finished cells
	SameTrees      int   // the printed cells on which a speed-up can rest
	Classic, Tuned speedUp
	// Over and Within count the cells on each side of the paper's limit that are on that side of ours, which is its limit over the speed-up.
	Over, Within     Share
	XClassic, XTuned int // the X cells that each engine finished
}

// A speedUp is the geometric mean of the paper's time over ours. A figure that the cells cannot give is NaN.
type speedUp struct {
	Value, Low, High, RankCorrelation float64
	Cells                             int
	CPU                               string
}

// sameTree reports a long search in which no luck plays a part, so that the paper's program most likely walked our tree.
func sameTree(c PrintedCell) bool {
	refutation := c.Key.K > 0 && !c.Colorable && c.KRange.From == c.KRange.To && c.Key.Solver != Backtracking
	return c.Printed.Min >= FittedFrom && (refutation || IsComplete(c.Key.Graph))
}

func measureTable(run *report.Run, experiment string) measuredTable {
	printed := where(timedCells(), func(c PrintedCell) bool { return c.Key.Experiment == experiment && !run.StandIn(c.Key.Graph) })
	classic := func(key record.Key) analysis.Cell { return run.Cells[key] }
	tuned := func(key record.Key) analysis.Cell { // in whichever experiment finished it
		key.Engine = "tuned"
		for _, e := range run.Manifest.Experiments {
			if key.Experiment = e.Name; run.Cells[key].Status.Finished() {
				break
			}
		}
		return run.Cells[key]
	}
	same := where(printed, sameTree)
	t := measuredTable{SameTrees: len(same), Classic: speedUpOf(same, classic), Tuned: speedUpOf(same, tuned)}
	limit := record.Milliseconds(PaperLimit) / t.Classic.Value
	for _, c := range printed {
		ours := classic(c.Key)
		agrees := ours.Status.Finished() && (ours.Status == record.Colorable) == c.Colorable && (c.Key.K > 0 || ours.Upper == c.Chromatic)
		t.Answers.Add(agrees, ours.Status.Finished() || ours.Status == record.Wrong)
		over, within := analysis.Time(ours).Low >= limit, analysis.Time(ours).High < limit
		if c.Printed.Longest().Low >= record.Milliseconds(PaperLimit) {
			t.Over.Add(over, over || within)
		} else if c.Printed.Kind == Measured {
			t.Within.Add(within, over || within)
		}
		if c.Printed.Kind == Interrupted && ours.Status.Finished() {
			t.XClassic++
		}
		if c.Printed.Kind == Interrupted && tuned(c.Key).Status.Finished() {
			t.XTuned++
		}
	}
	return t
}

// speedUpOf takes the cells that finished, on the CPU that has most of them. If those on the paper's clock come from several, it gives no figure.
func speedUpOf(printed []PrintedCell, ours func(record.Key) analysis.Cell) (s speedUp) {
	var theirTimes, ourTimes []float64
	var byGraph [][]float64
	printed = where(printed, func(c PrintedCell) bool { return ours(c.Key).Status.Finished() && ours(c.Key).CPU > 0 })
	onCPU := map[string]int{}
	for _, c := range printed {
		model := ours(c.Key).CPUModel
		if onCPU[model]++; onCPU[model] > onCPU[s.CPU] {
			s.CPU = model
		}
	}
	if len(onCPU) > 1 && slices.ContainsFunc(printed, func(c PrintedCell) bool { return ours(c.Key).Clock == record.Pentium }) {
		return speedUp{Value: math.NaN(), Low: math.NaN(), High: math.NaN(), RankCorrelation: math.NaN()}
	}
	printed = where(printed, func(c PrintedCell) bool { return ours(c.Key).CPUModel == s.CPU })
	for _, ofGraph := range report.RunsOf(printed, func(c PrintedCell) string { return c.Key.Graph }) {
		var ratios []float64
		for _, c := range ofGraph {
			cell := ours(c.Key)
			theirTimes, ourTimes = append(theirTimes, float64(c.Printed.Max)), append(ourTimes, float64(cell.CPU))
			ratios = append(ratios, float64(c.Printed.Max)/float64(cell.CPU))
		}
		byGraph = append(byGraph, ratios)
	}
	s.Value, s.Low, s.High = analysis.ClusteredMean(byGraph)
	s.Cells, s.RankCorrelation = len(ourTimes), analysis.Spearman(theirTimes, ourTimes)
	return s
}

// macros defines every name whatever the data, so that a document that uses them still compiles.
func (t measuredTable) macros(prefix string) []page.Macro {
	count, s := strconv.Itoa, t.Classic
	return macrosOf(prefix,
		"VerdictsAgreeing", count(t.Answers.Agree), "VerdictsDecided", count(t.Answers.Decided),
		"TimedCells", count(s.Cells), "RankCorrelation", fixed(s.RankCorrelation, 2),
		"SpeedUp", significant(s.Value, 3), "SpeedUpLow", significant(s.Low, 3), "SpeedUpHigh", significant(s.High, 3),
		"SpeedUpTuned", significant(t.Tuned.Value, 3), "TimedCellsTuned", count(t.Tuned.Cells),
		"ScaledLimitSeconds", significant(PaperLimit.Seconds()/s.Value, 3),
		"OverLimitAgreeing", count(t.Over.Agree), "OverLimitDecided", count(t.Over.Decided),
		"WithinLimitAgreeing", count(t.Within.Agree), "WithinLimitDecided", count(t.Within.Decided),
		"XFinishedClassic", count(t.XClassic), "XFinishedTuned", count(t.XTuned))
}

// macrosOf takes names and values in turn.
func macrosOf(prefix string, namesAndValues ...string) (macros []page.Macro) {
	for pair := range slices.Chunk(namesAndValues, 2) {
		macros = append(macros, page.Macro{Name: prefix + pair[0], Value: pair[1]})
	}
	return macros
}
