package bench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"time"

	"github.com/colorbench/colorbench/bench/internal/machine"
	"github.com/colorbench/colorbench/bench/internal/paper/reports"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/registry"
	"github.com/colorbench/colorbench/bench/internal/runner"
	"github.com/colorbench/colorbench/bench/internal/runner/worker"
	"github.com/colorbench/colorbench/instances"
	"github.com/colorbench/colorbench/solvers"
)

// Options override a suite's settings. The zero value leaves them as they are.
type Options struct {
	Timeout time.Duration    // the CPU limit of a cell; by default the suite's, or 10 minutes
	Jobs    int              // cells run at once; by default the physical cores
	Graphs  instances.Source // where the graphs that cannot be built here come from
	Retry   bool             // run the crashed and memout cells again
	// Warn, unless nil, is told of missing graphs, failed cells and the like, one call at a time.
	Warn func(message string)
}

var registered registry.With

// Register adds solvers that suites can name, each charged the CPU time of all its goroutines.
//
// Call it once, first thing in main or TestMain. In the copies of the program that
// [Run] starts, it solves cells and does not return.
func Register(further map[string]solvers.Solver) error {
	if registered != nil {
		return errors.New("solvers are already registered; give them all in one call")
	}
	if err := registry.With(further).Validate(); err != nil {
		return err
	}
	worker.Serve(further)
	registered = maps.Clone(further)
	return nil
}

// Run measures the cells of a suite file that the result folder dir still lacks, and writes its report after each round.
//
// If ctx ends, the error wraps its cause, and the same call resumes. Wrong or contradictory answers
// are an error too. Once the folder is open, its results are returned with any error.
func Run(ctx context.Context, suiteFile, dir string, o Options) (*Results, error) {
	if o.Timeout != 0 && o.Timeout < time.Millisecond || o.Jobs < 0 || dir == "" {
		return nil, fmt.Errorf("a run needs a folder, a timeout of 1ms or more and no negative jobs, but has %q, %v and %d", dir, o.Timeout, o.Jobs)
	}
	s, warnings, err := reports.ReadSuite(suiteFile, o.Graphs.Dir, registered)
	if err != nil {
		return nil, err
	}
	observer := warningsOnly(o.Warn)
	if o.Graphs.Warn == nil {
		o.Graphs.Warn = observer.Warn
	}
	plan, err := s.Plan(ctx, o.Graphs)
	if err != nil {
		return nil, err
	}
	for _, warning := range append(warnings, plan.Warnings()...) {
		observer.Warn(warning)
	}
	if len(plan.Problems) == 0 {
		return nil, fmt.Errorf("none of the graphs of %s can be had", suiteFile)
	}
	records, err := runner.Run(ctx, plan, runner.Options{
		Dir:      dir,
		Timeout:  cmp.Or(o.Timeout, s.Timeout, runner.DefaultTimeout).Round(record.Resolution),
		Memory:   cmp.Or(s.Memory, runner.DefaultMemory),
		Jobs:     cmp.Or(o.Jobs, machine.PhysicalCores()),
		Retry:    o.Retry,
		Report:   func(r *record.Results) error { return reports.Write(dir, r) },
		Observer: observer,
	})
	if errors.Is(err, runner.ErrInterrupted) {
		err = fmt.Errorf("%w: %w", context.Cause(ctx), err)
	}
	if records == nil {
		return nil, err
	}
	return newResults(records), err
}

type warningsOnly func(string)

func (warningsOnly) Progress(runner.Progress)   {}
func (warningsOnly) RoundEnded(runner.Progress) {}

func (warn warningsOnly) Warn(message string) {
	if warn != nil {
		warn(message)
	}
}
