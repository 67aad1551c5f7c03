package report

import (
	"slices"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/report/reporttest"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

func TestCurvesAreBoundsBeyondTheEarliestTimeout(t *testing.T) {
	got := solvedCurve([]stats.Interval{stats.Exactly(500), stats.AtLeast(1000), stats.Exactly(2), stats.AtLeast(100), stats.Exactly(2)})
	if want := []chart.Point{{X: 2, Y: 2}, {X: 500, Y: 3, YBound: chart.AtLeast}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if _, known := fastestTime([]record.Cell{reporttest.FinishedIn(time.Second), reporttest.StoppedAt(time.Millisecond)}); known {
		t.Error("a solver that was stopped early might have been the fastest")
	}
	if ms, known := fastestTime([]record.Cell{reporttest.FinishedIn(time.Second), reporttest.StoppedAt(time.Minute)}); !known || ms != 1000 {
		t.Errorf("the fastest time is %v, known: %v", ms, known)
	}
}
