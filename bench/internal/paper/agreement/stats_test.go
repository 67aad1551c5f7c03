package agreement

import (
	"math"
	"slices"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

func TestIntervalCountsGraphsNotCells(t *testing.T) {
	// Decimal logarithms 1, 2 and 3 have a standard error of 1/√3; t on 2 degrees of freedom is 4.302653.
	margin := 4.302653 / math.Sqrt(3)
	for copies := 1; copies <= 2; copies++ {
		var pairs []Pair
		for i, theirs := range []time.Duration{10 * time.Second, 100 * time.Second, 1000 * time.Second} {
			p := Pair{Published: Published{Key: record.Key{Graph: "abc"[i:]}, Printed: paper.Time{Kind: paper.Measured, Min: theirs, Max: theirs}}}
			p.Ours.Status, p.Ours.CPU = record.Optimal, time.Second
			pairs = append(pairs, slices.Repeat([]Pair{p}, copies)...)
		}
		got := meanSpeedUp(pairs)
		if math.Abs(got.Value-100)+math.Abs(math.Log10(got.Low)-2+margin)+math.Abs(math.Log10(got.High)-2-margin) > 1e-5 {
			t.Errorf("%d cells a graph: %v", copies, got)
		}
	}
}
