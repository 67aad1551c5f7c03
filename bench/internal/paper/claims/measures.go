package claims

import (
	"slices"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

func NodesOf(c record.Cell) stats.Interval {
	switch {
	case c.Status.Finished():
		return stats.Exactly(float64(max(c.Nodes, 1)))
	case c.Status == record.Timeout:
		return stats.AtLeast(float64(c.Nodes))
	default:
		return stats.Unknown
	}
}

// noiseOf widens a time to the middle half of its samples.
func noiseOf(c record.Cell) stats.Interval {
	if !c.Status.Finished() {
		return TimeOf(c)
	}
	sorted := slices.Sorted(slices.Values(c.Samples))
	quarter := len(sorted) / 4
	return stats.Interval{Low: record.Milliseconds(sorted[quarter]), High: record.Milliseconds(sorted[len(sorted)-1-quarter])}
}

// TimeOf is in milliseconds. A solve that the clock read as 0 counts as its resolution, so that it has a ratio.
func TimeOf(c record.Cell) stats.Interval {
	if c.Status.Finished() {
		return stats.Exactly(stats.Time(c).High)
	}
	return stats.Time(c)
}
