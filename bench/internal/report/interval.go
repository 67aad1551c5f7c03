package report

import (
	"fmt"
	"math"
	"strconv"
	"time"

	"golang.org/x/perf/benchmath"

	"github.com/colorbench/colorbench/bench/internal/record"
)

const (
	confidence = 0.95
	minSamples = 6 // the fewest that give an interval at that confidence
)

var intervalColumns = columns("cpu_ms_low cpu_ms_high samples")

// An interval covers the confidence intervals of a stretch's medians.
type interval struct {
	low, high time.Duration
	widest    float64 // the furthest that an end lies from its median, as a fraction of it
}

func (st stretch) fewestSamples() int {
	fewest := math.MaxInt
	for _, samples := range st.samples {
		fewest = min(fewest, len(samples))
	}
	return fewest
}

// interval is false unless every cell of the stretch has one.
func (st stretch) interval() (interval, bool) {
	if !st.status.Finished() || st.fewestSamples() < minSamples {
		return interval{}, false
	}
	all := interval{low: math.MaxInt64}
	for _, samples := range st.samples {
		values := make([]float64, len(samples))
		for i, sample := range samples {
			values[i] = float64(sample)
		}
		m := benchmath.AssumeNothing.Summary(benchmath.NewSample(values, &benchmath.DefaultThresholds), confidence)
		all.low, all.high = min(all.low, time.Duration(m.Lo)), max(all.high, time.Duration(m.Hi))
		if m.Hi > m.Lo {
			all.widest = max(all.widest, max(m.Hi-m.Center, m.Center-m.Lo)/m.Center)
		}
	}
	return all, true
}

// lines shows the stretch with its interval. After a range that takes a second line, to keep the column narrow.
func (st stretch) lines() []string {
	all, ok := st.interval()
	if !ok {
		return []string{st.String()}
	}
	spread := fmt.Sprintf("±%.0f%%", 100*all.widest)
	if math.IsInf(all.widest, 0) {
		spread = "±?" // of a median that the clock read as 0
	}
	if len(st.ks) > 1 {
		return []string{st.String(), spread}
	}
	return []string{st.String() + " " + spread}
}

// intervalFields fills intervalColumns.
func (st stretch) intervalFields() []string {
	fields := make([]string, len(intervalColumns))
	if all, ok := st.interval(); ok {
		fields[0], fields[1] = decimal(record.Milliseconds(all.low)), decimal(record.Milliseconds(all.high))
	}
	if st.status.Finished() {
		fields[2] = strconv.Itoa(st.fewestSamples())
	}
	return fields
}

// repeatNote explains the intervals, and says which of the experiment's times have none.
func (s *study) repeatNote(e record.Experiment) string {
	var finished, once, few int
	for _, plan := range e.Graphs {
		for _, k := range plan.K {
			for _, solver := range e.Solvers {
				cell := s.cells[e.Key(plan.Graph, k, solver)]
				if !cell.Status.Finished() {
					continue
				}
				finished++
				if len(cell.Samples) == 1 {
					once++
				} else if len(cell.Samples) < minSamples {
					few++
				}
			}
		}
	}
	note := fmt.Sprintf("± reaches the further end of the median's 95%% confidence interval; under a range it is the widest in "+
		"that range. It needs %d samples of each cell, so a time without ± includes a cell with fewer. Finished cells: %d; "+
		"measured once: %d; measured 2 to %d times: %d.", minSamples, finished, once, minSamples-1, few)
	if e.Repetitions > 1 {
		note += fmt.Sprintf(" The plan does not repeat a solve of %s or more", seconds(record.RepeatedUnder))
		if e.RepeatWithin > 0 {
			note += fmt.Sprintf(", or a k more than %d above the chromatic number", e.RepeatWithin)
		}
		note += "."
	}
	return note
}
