package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"time"

	"github.com/dustin/go-humanize"
	"github.com/spf13/cobra"

	"github.com/colorbench/colorbench/internal/bench/machine"
	"github.com/colorbench/colorbench/internal/bench/record"
	"github.com/colorbench/colorbench/internal/bench/report"
	"github.com/colorbench/colorbench/internal/bench/runner"
	"github.com/colorbench/colorbench/internal/bench/suite"
)

func reproduceCommand() *cobra.Command {
	var flags runFlags
	cmd := &cobra.Command{
		Use:   "reproduce",
		Short: "Run the paper's experiments, and write its tables and plots",
		Long: `Run the paper's experiments, and write its tables and plots.

The run goes in rounds of 0.1 s, 1 s, 10 s, 60 s and 600 s a cell, up to
--timeout, and writes the whole report after each. Stop it whenever you like:
the same command resumes.`,
		Args: arguments(),
		RunE: func(cmd *cobra.Command, _ []string) error { return flags.run(cmd, suite.Paper()) },
	}
	flags.register(cmd)
	return cmd
}

type runFlags struct {
	options runner.Options
	graphs  sourceFlags
	only    []string
	memory  string
}

func (f *runFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.DurationVar(&f.options.Timeout, "timeout", 10*time.Minute, "CPU time limit of a cell")
	flags.IntVar(&f.options.Jobs, "jobs", machine.PhysicalCores(), "cells run at once; by default, the physical cores")
	flags.StringVar(&f.options.Dir, "out", filepath.Join("results", "latest"), "result `folder`")
	flags.StringSliceVar(&f.only, "only", nil, "run only the graphs whose names match this `glob` (may be repeated)")
	flags.BoolVar(&f.options.Exhaustive, "exhaustive", false, "rerun every timeout in every round")
	flags.StringVar(&f.memory, "memory", "4GiB", "memory limit of a cell, as a `size`")
	flags.BoolVar(&f.options.AllowMixed, "allow-mixed", false, "resume although the CPU or the solver code has changed")
	f.graphs.register(cmd)
}

func (f *runFlags) validate() error {
	memory, err := humanize.ParseBytes(f.memory)
	switch {
	case err != nil || memory < 64<<20 || memory > 1<<60:
		return badInputf("--memory %s: give a size of 64MiB or more, such as 2GiB", f.memory)
	case f.options.Timeout < time.Millisecond:
		return badInputf("--timeout %v: give 1ms or more", f.options.Timeout)
	case f.options.Jobs < 1:
		return badInputf("--jobs %d: give 1 or more", f.options.Jobs)
	}
	f.options.Memory = int64(memory)
	f.options.Timeout = f.options.Timeout.Round(record.Resolution)
	return nil
}

func (f *runFlags) plan(cmd *cobra.Command, s suite.Suite) (*suite.Plan, error) {
	s, err := s.Only(f.only)
	if err != nil {
		return nil, badInputf("--only %w", err)
	}
	source, err := f.graphs.source(cmd)
	if err != nil {
		return nil, err
	}
	plan, err := s.Plan(cmd.Context(), source)
	if err != nil {
		return nil, err
	}
	for _, missing := range plan.Manifest.Missing {
		warn(cmd, fmt.Sprintf("going on without %s. %s %s", missing.Name, missing.Reason, missing.Remedy))
	}
	if len(plan.Problems) == 0 {
		return nil, badInputf("none of the selected graphs can be had")
	}
	return plan, nil
}

func (f *runFlags) run(cmd *cobra.Command, s suite.Suite) error {
	if err := f.validate(); err != nil {
		return err
	}
	plan, err := f.plan(cmd, s)
	if err != nil {
		return err
	}
	if cores := machine.PhysicalCores(); f.options.Jobs > cores {
		warn(cmd, fmt.Sprintf("%d jobs will share %d physical cores and their caches, which can inflate CPU times", f.options.Jobs, cores))
	}
	f.options.Observer = newProgressView(cmd.ErrOrStderr())
	reported := false
	f.options.Report = func(results *record.Results) error {
		err := report.Write(f.options.Dir, results)
		reported = err == nil
		return err
	}
	results, err := runner.Run(cmd.Context(), plan, f.options)
	if _, refused := errors.AsType[runner.RefusedError](err); refused {
		return badInput{err}
	}
	if reported {
		err = errors.Join(err, report.Print(cmd.OutOrStdout(), results))
		fmt.Fprintln(cmd.ErrOrStderr(), "Records, tables and plots are in", f.options.Dir)
	}
	return err
}
