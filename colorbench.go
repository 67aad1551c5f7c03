// Package colorbench is the whole command line as a library, for a Go program
// that adds solvers of its own. They implement [solvers.Solver], and get the
// same limits, checks and report as the built-in ones.
package colorbench

import (
	"fmt"
	"maps"
	"os"
	"slices"

	"github.com/colorbench/colorbench/internal/bench/measure"
	"github.com/colorbench/colorbench/internal/cli"
	"github.com/colorbench/colorbench/internal/solvers/registry"
	"github.com/colorbench/colorbench/solvers"
)

// Main runs the colorbench command on os.Args with further solvers, by name, and exits.
//
// Call it first thing in main: cells run in copies of the program, which must
// reach Main with the same solvers. A solver is charged the CPU time of all its goroutines.
func Main(further map[string]solvers.Solver) {
	for _, name := range slices.Sorted(maps.Keys(further)) {
		if err := registry.PlugIn(name, measure.Parallel{Solver: further[name]}); err != nil {
			fmt.Fprintln(os.Stderr, "colorbench:", err)
			os.Exit(2)
		}
	}
	os.Exit(cli.Main())
}
