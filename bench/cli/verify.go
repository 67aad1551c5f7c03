package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/colorbench/colorbench/internal/check"
	"github.com/colorbench/colorbench/solvers"
)

func verifyCommand() *cobra.Command {
	var graphs inputFlags
	var timeout time.Duration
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
			if answer.Coloring == nil && answer.Clique == nil && answer.OddCycle == nil && answer.Weights == nil {
				return badInputf("%s has no \"coloring\" or \"clique\", so there is nothing to check", args[1])
			}
			ctx, stop := context.WithTimeout(cmd.Context(), timeout)
			defer stop()
			finding, err := verify(ctx, in, answer)
			if err != nil {
				return fmt.Errorf("%s is wrong: %w", args[1], err)
			}
			_, err = fmt.Fprintln(cmd.OutOrStdout(), finding)
			return err
		},
	}
	graphs.register(cmd)
	cmd.Flags().DurationVar(&timeout, "timeout", time.Minute, "the time to spend on checking weights, which takes a search")
	return cmd
}

// verify returns what the answer proves, and what it only claims.
func verify(ctx context.Context, in input, s solution) (finding string, err error) {
	if err := s.reorder(in); err != nil {
		return "", err
	}
	claim := check.Claim{Status: s.Status, K: s.K, Lower: s.Lower, Upper: s.Upper, Coloring: s.Coloring}
	for _, member := range s.Clique {
		claim.Clique = append(claim.Clique, member-1)
	}
	colors, err := claim.Verify(in.Graph, in.Label)
	if err != nil {
		return "", err
	}
	var shown []string
	if s.Coloring != nil {
		shown = append(shown, fmt.Sprintf("a colouring with %d colours", colors))
	}
	if s.Clique != nil {
		shown = append(shown, fmt.Sprintf("a clique of size %d", len(s.Clique)))
	}
	needed := len(s.Clique)
	if len(s.OddCycle) > 0 {
		cycle := make([]int, len(s.OddCycle))
		for i, place := range s.OddCycle {
			cycle[i] = place - 1
		}
		if err := check.OddCycle(in.Graph, cycle); err != nil {
			return "", err
		}
		shown, needed = append(shown, fmt.Sprintf("an odd cycle of length %d", len(cycle))), max(needed, 3)
	}
	why := "nothing in the answer shows it"
	if s.Weights != nil {
		if s.WeightsProve < 2 {
			return "", errors.New(`its weights come without "weights_prove", the 2 or more colours that they show to be needed`)
		}
		switch err := check.Weights(ctx, in.Graph, s.Weights, s.WeightsProve-1); {
		case err == nil:
			shown, needed = append(shown, fmt.Sprintf("weights that need %d colours", s.WeightsProve)), max(needed, s.WeightsProve)
		case ctx.Err() != nil || errors.Is(err, check.ErrTooLarge):
			why = "the search that checks its weights did not finish; try a longer --timeout"
		default:
			return "", err
		}
	}
	if len(shown) == 0 {
		shown = []string{"nothing so far"}
	}
	return "valid: " + strings.Join(shown, ", and ") + checkedBounds(s, colors, needed, why), nil
}

// checkedBounds says which bounds on the chromatic number the witnesses establish.
func checkedBounds(s solution, colors, needed int, why string) (text string) {
	claimed := 0
	switch {
	case s.Status == solvers.Optimal:
		claimed = colors
	case s.Status == solvers.Uncolorable:
		claimed = s.K + 1
	case s.Lower != nil:
		claimed = *s.Lower
	}
	if claimed > needed {
		text = fmt.Sprintf("; that %d colours are needed is not checked, since %s", claimed, why)
	}
	switch {
	case s.Coloring != nil && needed == colors:
		return text + fmt.Sprintf("\nchecked: the chromatic number is %d", colors)
	case s.Coloring != nil && needed > 0:
		return text + fmt.Sprintf("\nchecked: the chromatic number is from %d to %d", needed, colors)
	case s.Coloring != nil:
		return text + fmt.Sprintf("\nchecked: the chromatic number is at most %d", colors)
	default:
		return text + fmt.Sprintf("\nchecked: the chromatic number is at least %d", needed)
	}
}
