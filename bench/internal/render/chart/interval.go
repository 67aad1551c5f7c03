package chart

import "github.com/colorbench/colorbench/bench/internal/stats"

// End returns the end of v to plot: the upper one if that is the only bound or shows a ratio under 1.
// The interval must not be unknown.
func End(v stats.Interval) (float64, Bound) {
	switch {
	case v.Exact():
		return v.Low, Exact
	case v.Low == 0 || v.High <= 1:
		return v.High, AtMost
	default:
		return v.Low, AtLeast
	}
}
