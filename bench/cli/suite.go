package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/colorbench/colorbench/bench/internal/paper"
)

func suiteCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "suite",
		Short:   "Print the paper's experiments as a suite file, to start your own from",
		Example: "  colorbench suite > mine.toml",
		Args:    arguments(),
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := io.WriteString(cmd.OutOrStdout(), paper.SuiteText)
			return err
		},
	}
}
