package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/colorbench/colorbench/instances"
)

// complete offers a flag's values to the shell.
func complete(cmd *cobra.Command, flag string, values []string) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)))
}

// completeGraph offers the catalogue's names for a first argument. The shell falls back on files.
func completeGraph(_ *cobra.Command, args []string, typed string) (names []string, _ cobra.ShellCompDirective) {
	for _, e := range instances.Catalogue() {
		if len(args) == 0 && typed != "" && strings.HasPrefix(e.Name, typed) {
			names = append(names, e.Name)
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}
