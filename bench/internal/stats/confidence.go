package stats

import (
	"time"

	"golang.org/x/perf/benchmath"
)

// MinSamples is the fewest samples that give a median a 95% confidence interval.
const MinSamples = 6

// MedianConfidence returns the median and its 95% confidence interval, in nanoseconds. It assumes nothing about the distribution.
func MedianConfidence(samples []time.Duration) (float64, Interval) {
	values := make([]float64, len(samples))
	for i, sample := range samples {
		values[i] = float64(sample)
	}
	m := benchmath.AssumeNothing.Summary(benchmath.NewSample(values, &benchmath.DefaultThresholds), 0.95)
	return m.Center, Interval{m.Lo, m.Hi}
}
