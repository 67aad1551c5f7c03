package runner

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/colorbench/colorbench/internal/bench/record"
	"github.com/colorbench/colorbench/internal/bench/worker"
)

// A round spreads tasks over the workers and records what they measure.
type round struct {
	*run
	laterLimits []time.Duration

	mu        sync.Mutex // guards the run, and the fields below
	progress  Progress
	cpuLeft   time.Duration // in this round
	cpuLater  time.Duration // in the later ones
	estimated time.Time
}

func newRound(r *run, start Progress, laterLimits []time.Duration) *round {
	return &round{run: r, progress: start, laterLimits: laterLimits}
}

func (r *round) perform(ctx context.Context, tasks []task) error {
	r.progress.Cells, r.cpuLeft = r.schedule().worstCase(tasks)
	r.showProgress()
	queue := make(chan task, len(tasks))
	for _, t := range tasks {
		queue <- t
	}
	close(queue)
	group, ctx := errgroup.WithContext(ctx)
	for range min(r.Jobs, len(tasks)) {
		group.Go(func() error {
			var w worker.Worker
			defer w.Close()
			for t := range queue {
				if err := r.performTask(ctx, &w, t); err != nil {
					return err
				}
			}
			return nil
		})
	}
	err := group.Wait()
	r.Observer.RoundEnded(r.progress)
	return err
}

func (r *round) performTask(ctx context.Context, w *worker.Worker, t task) error {
	r.mu.Lock()
	expected := schedule{cells: r.cells}.attempts(t)
	r.mu.Unlock()
	for _, keys := range t.directions() {
		for _, key := range keys {
			cell := r.cell(key)
			if t.repeat || cell.Status == "" || cell.Status == record.Timeout && cell.Limit < t.limit {
				row, err := measureCell(ctx, w, r.plan, r.Options, key, t.limit)
				if err == nil {
					err = r.record(row, t, expected > 0)
				}
				if err != nil {
					return err
				}
				cell.Row, expected = row, expected-1
			}
			if cell.Status == record.Timeout {
				break
			}
		}
	}
	return nil
}

func (t task) directions() [][]record.Key {
	if !t.bothEnds {
		return [][]record.Key{t.cells}
	}
	backwards := slices.Clone(t.cells)
	slices.Reverse(backwards)
	return [][]record.Key{t.cells, backwards}
}

func (r *round) cell(key record.Key) record.Cell {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.cells[key]
}

func (r *round) record(row record.Row, t task, expected bool) error {
	r.mu.Lock()
	defer r.mu.Unlock()
	row, err := r.folder.Append(row)
	if err != nil {
		return fmt.Errorf("%w\nthe rows so far are safe, and the same command resumes", err)
	}
	r.cells.Add(row)
	if !row.Status.Finished() && row.Status != record.Timeout {
		r.Observer.Warn(fmt.Sprintf("%v: %s: %s", row.Key, row.Status, row.Detail))
	}
	r.progress.Done++
	if expected {
		r.cpuLeft -= t.cost()
	} else {
		r.progress.Cells++
	}
	r.showProgress()
	return nil
}

func (r *round) showProgress() {
	// Scheduling the later rounds takes milliseconds, which the solvers should have.
	if time.Since(r.estimated) > 5*time.Second {
		r.estimated, r.cpuLater = time.Now(), 0
		s := r.schedule()
		for _, limit := range r.laterLimits {
			_, cpu := s.worstCase(s.tasks(limit))
			r.cpuLater += cpu
		}
	}
	r.progress.Left = (r.cpuLeft + r.cpuLater) / time.Duration(r.Jobs)
	r.Observer.Progress(r.progress)
}
