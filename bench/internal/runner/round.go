package runner

import (
	"context"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/colorbench/colorbench/bench/internal/record"
)

// A round spreads tasks over the workers and records what they measure.
type round struct {
	*run
	stagesLeft []stage // this one first

	mu        sync.Mutex // guards the run, and the fields below
	progress  Progress
	cpuLeft   time.Duration // in this round
	longest   time.Duration // of its attempts
	later     time.Duration // the wall time of the later stages
	likely    time.Duration // of all that was left when estimated
	estimated time.Time
}

func (r *round) perform(ctx context.Context, tasks []task) error {
	r.progress.Cells, r.cpuLeft, r.longest = r.schedule().worstCase(tasks)
	r.progress.Cells += r.progress.Done
	r.showProgress()
	if r.Cluster != nil {
		return r.submit(ctx, tasks)
	}
	queue := make(chan task, len(tasks))
	for _, t := range tasks {
		queue <- t
	}
	close(queue)
	group, ctx := errgroup.WithContext(ctx)
	for range min(r.Jobs, len(tasks)) {
		group.Go(func() error {
			bench := &Bench{Plan: r.plan, Dir: r.Dir, Memory: r.Memory}
			defer bench.Close()
			for t := range queue {
				if err := r.performTask(ctx, bench, t); err != nil {
					return err
				}
			}
			return nil
		})
	}
	return group.Wait()
}

func (r *round) performTask(ctx context.Context, bench *Bench, t task) error {
	r.mu.Lock()
	s := schedule{cells: r.index.Cells}
	walk, expected := s.walk(t), s.attempts(t)
	r.mu.Unlock()
	return walk.Follow(func(key record.Key) (record.Status, error) {
		row, err := bench.Measure(ctx, key, t.limit)
		if err != nil {
			return "", err
		}
		expected--
		return row.Status, r.record(row, t.cost(), expected >= 0)
	})
}

func (r *round) record(row record.Row, cost time.Duration, expected bool) error {
	r.mu.Lock()
	defer r.mu.Unlock()
	if err := r.add(row); err != nil {
		return err
	}
	r.progress.Done++
	if expected {
		r.cpuLeft -= cost
	} else {
		r.progress.Cells++
	}
	r.showProgress()
	return nil
}

func (r *round) showProgress() {
	// Scheduling the later rounds takes milliseconds, which the solvers should have.
	if time.Since(r.estimated) > 10*time.Second {
		r.estimated, r.later = time.Now(), 0
		s := r.schedule()
		r.likely = s.likelyCPU(r.stagesLeft) / time.Duration(r.Jobs)
		lastRound := s.tasks(record.CPUTime, s.timeout)
		r.progress.Untried, r.progress.MayGrow = s.hasUntried(lastRound), s.hasFurtherK(lastRound)
		for _, later := range r.stagesLeft[1:] {
			if !later.early {
				_, cpu, longest := s.worstCase(later.due(s))
				r.later = Sum(r.later, wallTime(cpu, longest, r.Jobs))
			}
		}
	}
	r.progress.Left = Sum(wallTime(max(r.cpuLeft, 0), r.longest, r.Jobs), r.later)
	r.progress.Likely = min(max(r.likely-time.Since(r.estimated), 0), r.progress.Left)
	r.Observer.Progress(r.progress)
}
