package slurm

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/runner"
)

const (
	firstPause   = 500 * time.Millisecond
	longestPause = 30 * time.Second
)

// Collect waits for the batch and merges its rows. When detached or interrupted, it hands the run over to Slurm.
func (c *Cluster) Collect(ctx context.Context, folder []record.Row, add func(record.Row) error) error {
	b, err := readBatch(c.Dir)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	m := newMerger(b, folder, add)
	uninterrupted := context.WithoutCancel(ctx)
	for pause := firstPause; ; pause = min(pause+pause/8, longestPause) {
		// The queue is asked first: once a job has left it, its files are final.
		array, queueErr := findJob(uninterrupted, b.JobName)
		if err := m.merge(); err != nil {
			return err
		}
		switch leaving := ctx.Err() != nil || c.Detach && (c.submitted || !Unattended()); {
		case queueErr != nil && (leaving || errors.Is(queueErr, exec.ErrNotFound)):
			return queueErr
		case queueErr != nil:
			c.Inform(fmt.Sprintf("%v; asking again", queueErr))
		case ctx.Err() != nil, leaving && array != "":
			return c.handOver(uninterrupted, b, array)
		case array == "":
			return c.conclude(b)
		}
		select {
		case <-ctx.Done():
		case <-time.After(pause):
		}
	}
}

// conclude removes an ended batch. Lost tasks stop a run that was under way, since someone may
// have cancelled them on purpose. A run that the user has just started measures their cells again.
func (c *Cluster) conclude(b batch) error {
	lost := 0
	logs := filepath.Join(c.Dir, "logs")
	for task := range b.Tasks {
		if _, err := os.Stat(b.taskFile(task, "done")); err != nil {
			lost++
			_ = os.MkdirAll(logs, 0o777) // a task that never started has no log to keep
			_ = os.Rename(b.taskFile(task, "log"), filepath.Join(logs, fmt.Sprintf("%s-%d.log", b.JobName, task)))
		}
	}
	if err := errors.Join(os.Remove(runner.BatchFile(c.Dir)), os.RemoveAll(b.dir)); err != nil || lost == 0 {
		return err
	}
	message := fmt.Sprintf("%d of %d Slurm tasks were lost or cancelled; any output of theirs is in %s", lost, b.Tasks, logs)
	if c.submitted || Unattended() {
		return fmt.Errorf("%s. The same command reruns their cells", message)
	}
	c.Inform(message + ". Rerunning their cells")
	return nil
}

// A merger adds each row of the tasks' files once, also when an earlier process died while merging.
type merger struct {
	batch
	merged map[record.Row]int // by earlier processes; repeats can be equal
	read   []int              // rows of each task
	sizes  []int64
	add    func(record.Row) error
}

func newMerger(b batch, folder []record.Row, add func(record.Row) error) *merger {
	m := &merger{batch: b, merged: map[record.Row]int{}, read: make([]int, b.Tasks), sizes: make([]int64, b.Tasks), add: add}
	for _, row := range folder[min(b.RowsBefore, len(folder)):] {
		m.merged[row]++
	}
	return m
}

func (m *merger) merge() error {
	for task := range m.Tasks {
		path := m.taskFile(task, "csv")
		info, err := os.Stat(path)
		if errors.Is(err, fs.ErrNotExist) || err == nil && info.Size() == m.sizes[task] {
			continue
		}
		rows, err := record.ReadPart(path)
		if err != nil {
			return err
		}
		for _, row := range rows[min(m.read[task], len(rows)):] {
			if m.merged[row] > 0 {
				m.merged[row]--
			} else if err := m.add(row); err != nil {
				return err
			}
		}
		m.read[task] = len(rows)
		if info != nil {
			m.sizes[task] = info.Size()
		}
	}
	return nil
}
