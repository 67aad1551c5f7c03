package cli

import (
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
