package cli

import (
	"os"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/colorbench/colorbench/bench/internal/runner/slurm"
)

func slurmTaskCommand() *cobra.Command {
	return &cobra.Command{
		Use:    "slurm-task DIR",
		Short:  "Run one task of a job array that --slurm has submitted",
		Hidden: true,
		Args:   arguments("DIR"),
		RunE: func(cmd *cobra.Command, args []string) error {
			task, err := strconv.Atoi(os.Getenv("SLURM_ARRAY_TASK_ID"))
			if err != nil {
				return badInputf("this command runs only in a Slurm job array")
			}
			return slurm.RunTask(cmd.Context(), args[0], task)
		},
	}
}
