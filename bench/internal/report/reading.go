package report

import (
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
)

// A reading is a time on a log axis: milliseconds above zero, exact or a bound.
type reading struct {
	ms    float64
	bound chart.Bound
}

// ourReading is false for a cell that has failed or has not been run.
func ourReading(c record.Cell) (reading, bool) {
	switch {
	case c.Status == record.Timeout:
		return reading{record.Milliseconds(max(c.Limit, time.Microsecond)), chart.AtLeast}, true
	case c.CPU < time.Microsecond:
		return reading{record.Milliseconds(time.Microsecond), chart.AtMost}, c.Status.Finished()
	default:
		return reading{record.Milliseconds(c.CPU), chart.Exact}, c.Status.Finished()
	}
}

// paperReading is the greatest time of a published cell, if it has a legible one.
func paperReading(t paper.Time) (reading, bool) {
	switch {
	case t.Kind == paper.Interrupted:
		return reading{record.Milliseconds(paper.Limit), chart.AtLeast}, true
	case t.Max == 0:
		return reading{record.Milliseconds(paper.Tick), chart.AtMost}, t.Kind == paper.Measured
	default:
		return reading{record.Milliseconds(t.Max), chart.Exact}, true
	}
}
