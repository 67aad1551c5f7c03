package measure

import "github.com/colorbench/colorbench/solvers"

// Parallel marks a solver that may use other goroutines, so that the CPU time
// of the whole process is charged to it. The built-in solvers use one thread.
type Parallel struct{ solvers.Solver }
