package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/colorbench/colorbench/internal/solvers/check"
	"github.com/colorbench/colorbench/solvers"
)

func verifyCommand() *cobra.Command {
	var graphs inputFlags
	cmd := &cobra.Command{
		Use:               "verify GRAPH ANSWER.json",
		Short:             "Check an answer against a graph",
		Long:              "Check an answer, as 'solve --json' writes it, against a graph. Either may be - for standard input.",
		Example:           "  colorbench solve us_states --json | colorbench verify us_states -",
		Args:              arguments("GRAPH", "ANSWER.json"),
		ValidArgsFunction: completeGraph,
		RunE: func(cmd *cobra.Command, args []string) error {
			if args[0] == "-" && args[1] == "-" {
				return badInputf("only one of the graph and the answer can come from standard input")
			}
			in, err := graphs.load(cmd, args[0])
			if err != nil {
				return err
			}
			answer, err := readSolution(cmd.InOrStdin(), args[1])
			if err != nil {
				return badInput{err}
			}
			if answer.Coloring == nil {
				return badInputf("%s has no \"coloring\", so there is nothing to check; a refutation carries no certificate", args[1])
			}
			finding, err := verify(in, answer)
			if err != nil {
				return fmt.Errorf("%s is wrong: %w", args[1], err)
			}
			_, err = fmt.Fprintln(cmd.OutOrStdout(), finding)
			return err
		},
	}
	graphs.register(cmd)
	return cmd
}

// verify returns what the answer proves, and what it only claims.
func verify(in input, s solution) (finding string, err error) {
	if err := s.reorder(in); err != nil {
		return "", err
	}
	colors, err := check.Coloring(in.Graph, s.Coloring)
	if bad, ok := errors.AsType[*check.EdgeError](err); ok {
		return "", fmt.Errorf("edge %s-%s has colour %d at both ends", in.Label(bad.U-1), in.Label(bad.V-1), bad.Color)
	}
	switch {
	case err != nil:
		return "", err
	case s.Status == solvers.Uncolorable:
		return "", errors.New("status uncolorable comes with a colouring")
	case s.K > 0 && colors > s.K:
		return "", fmt.Errorf("it uses %d colours, but k is %d", colors, s.K)
	case s.Upper != nil && colors > *s.Upper:
		return "", fmt.Errorf("it uses %d colours, but its upper bound is %d", colors, *s.Upper)
	case s.Lower != nil && colors < *s.Lower:
		return "", fmt.Errorf("its lower bound is %d, but it uses only %d colours", *s.Lower, colors)
	}
	finding = fmt.Sprintf("valid: a colouring with %d colours", colors)
	if s.Status == solvers.Optimal {
		finding += "; that none has fewer is not checked"
	}
	return finding, nil
}
