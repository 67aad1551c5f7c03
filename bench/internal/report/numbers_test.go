package report

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

func finishedIn(cpu time.Duration) record.Cell {
	return record.Cell{Row: record.Row{Status: record.Colorable, CPU: cpu}}
}

func stoppedAt(limit time.Duration) record.Cell {
	return record.Cell{Row: record.Row{Status: record.Timeout, CPU: limit, Limit: limit}}
}

// With six samples, the 95% interval of a median runs from the least to the greatest.
func TestIntervalsNeedSixSamples(t *testing.T) {
	r := madeUp("pl_050")
	alter(r, "pl_050", 0, "", func(row *record.Row) { row.CPU = 50 * time.Millisecond })
	repeat(r, func(row record.Row) bool { return row.K == 0 })
	r.Rows = r.Rows[:len(r.Rows)-1] // leaves Brown five
	built := table3(newStudy(r))
	if cells := built.display.Rows[0].Cells; cells[3][0] != "50.0 ±4%" || cells[5][0] != "50.0" {
		t.Errorf("shown as %v", cells)
	}
	csv, _ := built.data.CSV()
	if !strings.Contains(string(csv), ",48,51,6\n") || !strings.HasSuffix(string(csv), ",,,5\n") {
		t.Errorf("the CSV is %s", csv)
	}
}

func TestABoundIsNeverShadedAsExact(t *testing.T) {
	const ms = time.Millisecond
	exact := paper.Time{Kind: paper.Measured, Min: 1000 * ms, Max: 1000 * ms}
	zero, interrupted := paper.Time{Kind: paper.Measured}, paper.Time{Kind: paper.Interrupted}
	for _, c := range []struct {
		theirs paper.Time
		ours   record.Cell
		text   string
		shade  table.Shade
	}{
		{exact, finishedIn(8 * ms), "130×", table.Scale[3]},
		{exact, finishedIn(2000 * ms), "0.5×", table.Bad},
		{exact, stoppedAt(300 * ms), "≤3.4×", table.Uncertain},
		{zero, finishedIn(100 * ms), "≤0.55×", table.Uncertain},
		{zero, stoppedAt(100 * ms), "≤0.55×", table.Uncertain},
		{paper.Time{Kind: paper.Measured, Max: 50 * ms}, finishedIn(ms), "≤50×", table.Uncertain},
		{interrupted, finishedIn(900 * ms), "≥660×", table.Uncertain},
		{interrupted, stoppedAt(ms), "", ""},
		{paper.Time{Kind: paper.Illegible}, finishedIn(ms), "", ""},
		{exact, record.Cell{}, "", ""},
	} {
		if got := speedupMark(c.theirs, c.ours); got != (table.Mark{Text: c.text, Shade: c.shade}) {
			t.Errorf("%v against %s in %v: got %v, want %s", c.theirs, c.ours.Status, c.ours.CPU, got, c.text)
		}
	}
}

func TestCurvesAreBoundsBeyondTheEarliestTimeout(t *testing.T) {
	got := solvedCurve([]reading{{ms: 500}, {1000, chart.AtLeast}, {ms: 2}, {100, chart.AtLeast}, {ms: 2}})
	if want := []chart.Point{{X: 2, Y: 2}, {X: 500, Y: 3, YBound: chart.AtLeast}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if _, known := fastestTime([]record.Cell{finishedIn(time.Second), stoppedAt(time.Millisecond)}); known {
		t.Error("a solver that was stopped early might have been the fastest")
	}
	if ms, known := fastestTime([]record.Cell{finishedIn(time.Second), stoppedAt(time.Minute)}); !known || ms != 1000 {
		t.Errorf("the fastest time is %v, known: %v", ms, known)
	}
}
