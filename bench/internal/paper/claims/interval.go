package claims

import (
	"math"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
)

// An interval holds a value that a timeout or a missing run may leave uncertain.
type interval struct{ low, high float64 }

var unknown = interval{0, math.Inf(1)}

func exactly(v float64) interval { return interval{v, v} }

// timeOf is in milliseconds.
func timeOf(c record.Cell) interval {
	switch {
	case c.Status.Finished():
		return exactly(record.Milliseconds(max(c.CPU, record.Resolution)))
	case c.Status == record.Timeout:
		return interval{record.Milliseconds(c.Limit), unknown.high}
	default:
		return unknown
	}
}

func nodesOf(c record.Cell) interval {
	switch {
	case c.Status.Finished():
		return exactly(float64(max(c.Nodes, 1)))
	case c.Status == record.Timeout:
		return interval{float64(c.Nodes), unknown.high}
	default:
		return unknown
	}
}

// noiseOf widens a time to the middle half of its samples.
func noiseOf(c record.Cell) interval {
	if !c.Status.Finished() {
		return timeOf(c)
	}
	sorted := slices.Sorted(slices.Values(c.Samples))
	quarter := len(sorted) / 4
	return interval{record.Milliseconds(sorted[quarter]), record.Milliseconds(sorted[len(sorted)-1-quarter])}
}

func (v interval) over(w interval) interval { return interval{v.low / w.high, v.high / w.low} }

func (v interval) exact() bool { return v.low == v.high }

// median brackets the median of the true values, so no bound has to be dropped.
func median(values []interval) interval {
	n := len(values)
	if n == 0 {
		return unknown
	}
	lows, highs := make([]float64, n), make([]float64, n)
	for i, v := range values {
		lows[i], highs[i] = v.low, v.high
	}
	slices.Sort(lows)
	slices.Sort(highs)
	return interval{(lows[(n-1)/2] + lows[n/2]) / 2, (highs[(n-1)/2] + highs[n/2]) / 2}
}

// known returns the end to plot: the upper one if that shows a ratio under 1 or is the only bound.
// The interval must not be unknown.
func (v interval) known() (float64, chart.Bound) {
	switch {
	case v.exact():
		return v.low, chart.Exact
	case v.low == 0 || v.high <= 1:
		return v.high, chart.AtMost
	default:
		return v.low, chart.AtLeast
	}
}
