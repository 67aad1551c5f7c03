package report

import (
	"fmt"
	"math"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// speedupSteps are the speed-ups at which each shade of table.Scale begins.
var speedupSteps = [len(table.Scale)]float64{1, 10, 30, 100, 300}

func speedupKey() []table.Mark {
	key := []table.Mark{
		{Text: "Under each time, the paper's divided by ours (for several k: at the highest, or the lowest of a row such as 65+)."},
		{Text: "under 1×", Shade: table.Bad},
	}
	for i, step := range speedupSteps {
		key = append(key, table.Mark{Text: fmt.Sprintf("from %g×", step), Shade: table.Scale[i]})
	}
	return append(key, table.Mark{Text: "≤ or ≥: only a bound", Shade: table.Uncertain})
}

// bandMarks compares a row of Table 1 with the paper's. The solvers' columns start at first.
func (s *study) bandMarks(e record.Experiment, graph string, b band, first int) map[int]table.Mark {
	k := b.published.K.To
	if k == 0 {
		k = b.published.K.From
	}
	marks := map[int]table.Mark{}
	for i, solver := range e.Solvers {
		marks[first+i] = speedupMark(b.published.Times[solver.Name], s.cells[e.Key(graph, k, solver)])
	}
	return marks
}

// speedupMark is empty where the two times say nothing of their ratio.
func speedupMark(published paper.Time, cell record.Cell) table.Mark {
	theirs, legible := paperReading(published)
	ours, timed := ourReading(cell)
	if published.Min != published.Max {
		theirs.bound = chart.AtMost
	}
	if !legible || !timed || theirs.bound == ours.bound && ours.bound != chart.Exact {
		return table.Mark{}
	}
	ratio := theirs.ms / ours.ms
	switch {
	case theirs.bound > ours.bound:
		return table.Mark{Text: "≥" + decimal(twoDigits(ratio, math.Floor)) + "×", Shade: table.Uncertain}
	case theirs.bound < ours.bound:
		return table.Mark{Text: "≤" + decimal(twoDigits(ratio, math.Ceil)) + "×", Shade: table.Uncertain}
	}
	ratio = twoDigits(ratio, math.Round)
	mark := table.Mark{Text: decimal(ratio) + "×", Shade: table.Bad}
	for i, step := range speedupSteps {
		if ratio >= step {
			mark.Shade = table.Scale[i]
		}
	}
	return mark
}

// twoDigits keeps two significant digits. A bound must be rounded outwards to stay true.
func twoDigits(x float64, round func(float64) float64) float64 {
	power := int(math.Floor(math.Log10(x))) - 1
	digits := math.Round(x/math.Pow10(power)*1e9) / 1e9 // or 0.55 would round up to 0.56
	rounded, _ := strconv.ParseFloat(fmt.Sprintf("%.0fe%d", round(digits), power), 64)
	return rounded
}
