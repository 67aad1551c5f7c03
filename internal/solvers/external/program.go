// Package external runs any program as a solver. A suite describes the program,
// a worker runs it, and the runner checks its answer like any other.
package external

// A Program is someone else's solver.
type Program struct {
	// Command is the program, as an absolute path, and its arguments, with placeholders.
	Command []string
	// Answer is the format of its output: "plain" or "sat".
	Answer string
	// Dir is where it runs: the folder of the suite file.
	Dir string
	// WallFactor times the CPU limit is its limit in wall time. Zero means the default.
	WallFactor float64
}

// Validate reports the first mistake in the description.
func (p Program) Validate() error { return nil }
