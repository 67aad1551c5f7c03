// Package slurm is the runner's cluster. Each round becomes a batch: one job
// array, whose tasks write files of their own under the result folder. Those
// files are the only state, so any later process can collect them.
package slurm

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/colorbench/colorbench/bench/internal/runner"
	"github.com/colorbench/colorbench/bench/internal/suite"
)

// A Cluster sends a run's cells to Slurm.
type Cluster struct {
	Dir                string // the result folder, as an absolute path that the nodes share
	Memory             int64
	Partition, Account string
	Options            []string      // for sbatch; they override ours
	Pack               time.Duration // the worst-case CPU time to put in a task
	MaxTasks           int           // in an array, if below the site's limit
	Detach             bool
	// Arguments repeat this run, detached, when given to this program.
	Arguments []string
	Inform    func(message string)

	submitted bool // by this process
}

// Submit starts a job array.
func (c *Cluster) Submit(ctx context.Context, plan *suite.Plan, walks []runner.Walk, rowsBefore int) error {
	most, err := maxArraySize(ctx)
	if err != nil {
		return err
	}
	if c.MaxTasks > 0 {
		most = min(most, c.MaxTasks)
	}
	packs := packWalks(walks, c.Pack, most)
	b := batch{dir: batchDir(c.Dir), JobName: "colorbench-" + rand.Text()[:10], Tasks: len(packs), RowsBefore: rowsBefore}
	var longest time.Duration
	for _, p := range packs {
		longest = max(longest, p.Allowed)
	}
	if err := b.write(plan, packs, c.Memory); err != nil {
		return fmt.Errorf("preparing the Slurm tasks: %w", err)
	}
	// Once sbatch has begun, Ctrl-C must not leave it unknown whether the array exists.
	job, err := c.sbatch(context.WithoutCancel(ctx), script(c.program(), "slurm-task", c.Dir), longest,
		"--job-name="+b.JobName, fmt.Sprintf("--array=0-%d", len(packs)-1), "--output="+b.logPattern("%a"))
	if err != nil {
		return errors.Join(err, os.RemoveAll(b.dir))
	}
	c.submitted = true
	c.Inform(fmt.Sprintf("submitted Slurm job %s, an array of %d", job, len(packs)))
	return nil
}

// program is the batch's copy of this executable.
func (c *Cluster) program() string { return filepath.Join(batchDir(c.Dir), programName) }

// handOver queues this run's own command behind the array, to collect it and submit the next.
func (c *Cluster) handOver(ctx context.Context, b batch, array string) error {
	name := b.JobName + "-next"
	if queued, err := findJob(ctx, name); err != nil || queued != "" {
		return cmp.Or(err, runner.ErrDetached)
	}
	self, err := os.Executable()
	if err != nil {
		return err
	}
	options := []string{"--job-name=" + name, "--output=" + escapePattern(filepath.Join(c.Dir, "slurm.log")), "--open-mode=append"}
	if array != "" {
		options = append(options, "--dependency=afterany:"+array)
	}
	_, err = c.sbatch(ctx, script(append([]string{"env", unattendedVariable + "=1", self}, c.Arguments...)...), 25*time.Minute, options...)
	return cmp.Or(err, runner.ErrDetached)
}

const unattendedVariable = "COLORBENCH_UNATTENDED"

// Unattended reports whether this process is a job that carries on a detached run.
func Unattended() bool { return os.Getenv(unattendedVariable) != "" }
