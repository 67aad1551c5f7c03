package runner

import (
	"cmp"
	"time"

	"github.com/colorbench/colorbench/bench/internal/record"
)

// cellOverhead is about what it costs to send a cell to a worker, and to check and record its answer.
const cellOverhead = 500 * time.Microsecond

// firstGuess is the cost of a cell until any has been measured.
const firstGuess = 10 * time.Millisecond

// cost is the CPU time that a row took to measure.
func cost(row record.Row) time.Duration {
	return row.CPU*time.Duration(max(row.Solves, 1)) + cellOverhead
}

type average struct {
	total time.Duration
	count int
}

func (a *average) add(d time.Duration) { a.total, a.count = a.total+d, a.count+1 }

func (a average) mean() time.Duration { return a.total / time.Duration(max(a.count, 1)) }

// likelyCPU estimates what the rounds with these limits still take. A cell that has timed out is
// taken to do so again, and a new one to cost what its experiment's other cells have.
func (s schedule) likelyCPU(limits []time.Duration) (cpu time.Duration) {
	var overall average
	own, repetitions := map[string]average{}, map[string]int{}
	for _, cell := range s.cells {
		if cell.Status != record.Timeout {
			a := own[cell.Experiment]
			a.add(cost(cell.Row))
			own[cell.Experiment] = a
			overall.add(cost(cell.Row))
		}
	}
	for _, e := range s.plan.Experiments {
		if e.RepeatWithin == 0 { // otherwise most cells are measured once
			repetitions[e.Name] = e.Repetitions
		}
	}
	counted := map[record.Key]time.Duration{} // the limit at which each cell is already in the sum
	for _, limit := range limits {
		for _, t := range s.tasks(limit) {
			key := t.cells[0]
			_, tried := s.cells[key]
			switch {
			case tried && counted[key] < t.limit:
				cpu = Sum(cpu, times(s.attempts(t), t.limit))
			case !tried && counted[key] == 0:
				cpu = Sum(cpu, times(max(repetitions[key.Experiment], 1), cmp.Or(own[key.Experiment].mean(), overall.mean(), firstGuess)))
			}
			counted[key] = t.limit
		}
	}
	for _, t := range s.repeats() {
		cpu = Sum(cpu, cost(s.cells[t.cells[0]].Row))
	}
	return cpu
}
