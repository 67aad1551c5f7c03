package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/colorbench/colorbench/internal/bench/measure"
	"github.com/colorbench/colorbench/internal/bench/record"
	"github.com/colorbench/colorbench/internal/solvers/check"
	"github.com/colorbench/colorbench/internal/solvers/registry"
	"github.com/colorbench/colorbench/solvers"
)

type solveFlags struct {
	graphs  sourceFlags
	spec    registry.Spec
	problem solvers.Problem
	timeout time.Duration
	asJSON  bool
}

func solveCommand() *cobra.Command {
	var f solveFlags
	cmd := &cobra.Command{
		Use:   "solve GRAPH",
		Short: "Colour a graph with k colours, or with as few as possible",
		Long: `Colour a graph with k colours or, without -k, find its chromatic number.
GRAPH is a file, - for standard input, or a catalogue name. At a limit or on
Ctrl-C the status is unknown, and the best colouring so far is shown.`,
		Example: "  colorbench solve le450_5a -k 5 --solver BT-FC3\n  colorbench solve us_states --json",
		Args:    arguments("GRAPH"),
		RunE:    func(cmd *cobra.Command, args []string) error { return f.solve(cmd, args[0]) },
	}
	flags := cmd.Flags()
	flags.IntVarP(&f.problem.K, "colors", "k", 0, "the number of colours")
	flags.StringVar(&f.spec.Name, "solver", "BT-FC3", "a solver from 'colorbench list'")
	flags.StringVar(&f.spec.Engine, "engine", "", "classic or tuned (default tuned)")
	flags.StringVar(&f.spec.Symmetry, "symmetry", "", "paper, none or full (default paper)")
	flags.DurationVar(&f.timeout, "timeout", 0, "CPU time limit (default none)")
	flags.Int64Var(&f.problem.NodeLimit, "node-limit", 0, "stop after this many nodes (default none)")
	flags.Uint64Var(&f.problem.Seed, "seed", 0, "seed of a randomised solver")
	flags.BoolVar(&f.asJSON, "json", false, "print JSON")
	f.graphs.register(cmd)
	return cmd
}

func (f *solveFlags) validate(cmd *cobra.Command) (err error) {
	if f.spec, err = registry.Resolve(f.spec); err != nil {
		return badInput{err}
	}
	switch info, _ := registry.Describe(f.spec.Name); {
	case cmd.Flags().Changed("colors") && f.problem.K < 1:
		return badInputf("-k %d: give 1 or more, or leave -k out to find the chromatic number", f.problem.K)
	case f.problem.K > 0 && !info.Decides:
		return badInputf("%s finds the chromatic number; leave -k out, or choose another solver", info.Name)
	case f.timeout < 0 || f.problem.NodeLimit < 0:
		return badInputf("a limit cannot be negative")
	}
	return nil
}

func (f *solveFlags) solve(cmd *cobra.Command, name string) error {
	if err := f.validate(cmd); err != nil {
		return err
	}
	solver, err := registry.New(f.spec)
	if err != nil {
		return badInput{err}
	}
	in, err := f.graphs.load(cmd, name)
	if err != nil {
		return err
	}
	f.problem.Graph, f.problem.StartK = in.Graph, in.startK
	outcome := measure.Solve(cmd.Context(), solver, f.problem, measure.Limits{CPU: f.timeout})
	if outcome.Fault != measure.NoFault {
		return errors.New(f.spec.Name + ": " + outcome.Detail)
	}
	if err := check.Answer(f.problem, outcome.Answer); err != nil {
		return fmt.Errorf("%s gave a wrong answer: %w", f.spec.Name, err)
	}
	result := newSolution(in, f.spec, f.problem, outcome)
	if f.asJSON {
		return json.NewEncoder(cmd.OutOrStdout()).Encode(result)
	}
	return result.print(cmd.OutOrStdout(), in)
}

// A solution is what solve prints. Its JSON keys are a contract.
type solution struct {
	Status   solvers.Status `json:"status"`
	K        int            `json:"k,omitempty"`
	Solver   string         `json:"solver"`
	Engine   string         `json:"engine,omitempty"`
	Symmetry string         `json:"symmetry,omitempty"`
	StandIn  bool           `json:"stand_in,omitempty"`
	Nodes    int64          `json:"nodes"`
	CPU      float64        `json:"cpu_ms"`
	Wall     float64        `json:"wall_ms"`
	Lower    *int           `json:"lower,omitempty"`
	Upper    *int           `json:"upper,omitempty"`
	Coloring []int          `json:"coloring,omitzero"`
}

func newSolution(in input, spec registry.Spec, p solvers.Problem, o measure.Outcome) solution {
	a := o.Answer
	s := solution{
		Status: a.Status, K: p.K, Solver: spec.Name, Engine: spec.Engine, Symmetry: spec.Symmetry, StandIn: in.standIn,
		Nodes: a.Nodes, CPU: record.Milliseconds(o.CPU), Wall: record.Milliseconds(o.Wall), Coloring: a.Coloring,
	}
	if p.Graph.Vertices() == 0 && a.Status != solvers.Unknown {
		s.Coloring = []int{}
	}
	if p.K == 0 {
		if s.Coloring == nil {
			a.Upper = p.Graph.Stats().MaxDegree + 1 // always suffices
		}
		s.Lower, s.Upper = &a.Lower, &a.Upper
	}
	return s
}

func (s solution) verdict() string {
	switch {
	case s.Status == solvers.Optimal:
		return fmt.Sprintf("optimal: the chromatic number is %d", *s.Upper)
	case s.K == 0:
		return fmt.Sprintf("unknown: stopped with the chromatic number between %d and %d", *s.Lower, *s.Upper)
	case s.Status == solvers.Unknown:
		return fmt.Sprintf("unknown: stopped before deciding k = %d", s.K)
	default:
		return fmt.Sprintf("%s with k = %d", s.Status, s.K)
	}
}

func (s solution) print(w io.Writer, in input) error {
	var text strings.Builder
	fmt.Fprintf(&text, "graph     %s\nsolver    %s", in.label(), s.Solver)
	if s.Engine != "" {
		fmt.Fprintf(&text, " (%s engine, %s symmetry)", s.Engine, s.Symmetry)
	}
	fmt.Fprintf(&text, "\nstatus    %s\nnodes     %d\ntime      %.3f ms CPU, %.3f ms wall\n", s.verdict(), s.Nodes, s.CPU, s.Wall)
	if len(s.Coloring) > 0 {
		fmt.Fprintf(&text, "coloring  %s\n", strings.Trim(fmt.Sprint(s.Coloring), "[]"))
	}
	_, err := io.WriteString(w, text.String())
	return err
}
