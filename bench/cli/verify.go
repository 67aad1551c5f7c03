package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/colorbench/colorbench/internal/check"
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
			if answer.Coloring == nil && answer.Clique == nil {
				return badInputf("%s has no \"coloring\" or \"clique\", so there is nothing to check", args[1])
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
	var shown []string
	colors := 0
	if s.Coloring != nil {
		if colors, err = verifyColoring(in, s); err != nil {
			return "", err
		}
		shown = append(shown, fmt.Sprintf("a colouring with %d colours", colors))
	} else if s.Status == solvers.Colorable || s.Status == solvers.Optimal {
		return "", fmt.Errorf("status %s comes without a colouring", s.Status)
	}
	if err := verifyClique(in, s.Clique); err != nil {
		return "", err
	} else if s.Clique != nil {
		shown = append(shown, fmt.Sprintf("a clique of size %d", len(s.Clique)))
	}
	claimed := 0
	switch {
	case s.Status == solvers.Optimal:
		claimed = colors
	case s.Status == solvers.Uncolorable:
		claimed = s.K + 1
	case s.Lower != nil:
		claimed = *s.Lower
	}
	finding = "valid: " + strings.Join(shown, ", and ")
	if claimed > len(s.Clique) {
		finding += fmt.Sprintf("; that %d colours are needed is not checked, since only a clique can show it", claimed)
	}
	return finding, nil
}

func verifyColoring(in input, s solution) (colors int, err error) {
	colors, err = check.Coloring(in.Graph, s.Coloring)
	if bad, ok := errors.AsType[*check.EdgeError](err); ok {
		return 0, fmt.Errorf("edge %s-%s has colour %d at both ends", in.Label(bad.U-1), in.Label(bad.V-1), bad.Color)
	}
	switch {
	case err != nil:
		return 0, err
	case s.Status == solvers.Uncolorable:
		return 0, errors.New("status uncolorable comes with a colouring")
	case s.K > 0 && colors > s.K:
		return 0, fmt.Errorf("it uses %d colours, but k is %d", colors, s.K)
	case s.Upper != nil && colors > *s.Upper:
		return 0, fmt.Errorf("it uses %d colours, but its upper bound is %d", colors, *s.Upper)
	case s.Lower != nil && colors < *s.Lower:
		return 0, fmt.Errorf("its lower bound is %d, but it uses only %d colours", *s.Lower, colors)
	}
	return colors, nil
}

func verifyClique(in input, members []int) error {
	var clique []int
	for _, member := range members {
		clique = append(clique, member-1)
	}
	err := check.Clique(in.Graph, clique)
	if gap, ok := errors.AsType[*check.GapError](err); ok {
		return fmt.Errorf("the clique lacks the edge %s-%s", in.Label(gap.U-1), in.Label(gap.V-1))
	}
	return err
}
