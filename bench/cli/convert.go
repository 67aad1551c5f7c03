package cli

import "github.com/spf13/cobra"

func convertCommand() *cobra.Command {
	var graphs inputFlags
	var output outputFlags
	cmd := &cobra.Command{
		Use:               "convert GRAPH OUTPUT",
		Short:             "Write a graph in another format, or as CNF",
		Long:              "Write a graph in another format, or as CNF. OUTPUT is a file, gzipped if it ends in .gz, or - for standard output. The order of the edges is kept where the format can hold it.",
		Example:           "  colorbench convert roads.csv roads.col.gz\n  colorbench convert le450_5a - --to cnf -k 5",
		Args:              arguments("GRAPH", "OUTPUT"),
		ValidArgsFunction: completeGraph,
		RunE: func(cmd *cobra.Command, args []string) error {
			in, err := graphs.load(cmd, args[0])
			if err != nil {
				return err
			}
			return output.write(cmd, args[1], in.Instance)
		},
	}
	graphs.register(cmd)
	output.register(cmd)
	return cmd
}
