package report

import (
	"time"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

// PlottedTime is a cell's milliseconds for a log axis, which shows nothing under a microsecond.
// It is false for a cell that has failed or has not been run.
func PlottedTime(c record.Cell) (stats.Interval, bool) {
	least := record.Milliseconds(time.Microsecond)
	switch t := stats.Time(c); {
	case c.Status.AtLimit():
		return stats.AtLeast(max(t.Low, least)), true
	case t.High < least:
		return stats.AtMost(least), true
	default:
		return t, t != stats.Unknown
	}
}

// TimeOnX is a point with a time along the x axis.
func TimeOnX(t stats.Interval, y float64) chart.Point {
	x, bound := chart.End(t)
	return chart.Point{X: x, XBound: bound, Y: y}
}

// TimeOnY is a point with a time along the y axis.
func TimeOnY(x float64, t stats.Interval) chart.Point {
	y, bound := chart.End(t)
	return chart.Point{X: x, Y: y, YBound: bound}
}
