package worker

import (
	"errors"
	"fmt"
	"os"
	"sync/atomic"

	"github.com/colorbench/colorbench/bench/internal/runner/external"
	"github.com/colorbench/colorbench/bench/internal/runner/measure"
	"github.com/colorbench/colorbench/solvers"
)

// scratchInUse is the folder with a program's input files, for a worker whose parent has died.
var scratchInUse atomic.Pointer[string]

func runProgram(r request, p solvers.Problem) measure.Outcome {
	scratchInUse.Store(&r.Scratch)
	result, err := r.Program.Solve(p, external.Limits(r.Limits), r.Scratch)
	o := measure.Outcome{Answer: result.Answer, CPU: result.CPU, Wall: result.Wall, Improvements: result.Improvements, Log: result.Log}
	switch {
	case errors.Is(err, external.ErrMemory):
		o.Fault, o.Detail = measure.OutOfMemory, fmt.Sprintf("used more than %d MiB", r.Limits.Memory>>20)
	case errors.Is(err, external.ErrWall), errors.Is(err, external.ErrOwnLimit):
		o.Fault, o.Detail = measure.OutOfWallTime, err.Error()
	case err != nil:
		o.Fault, o.Detail = measure.Failed, err.Error()
	}
	return o
}

// exit ends the worker, and first any program that it runs.
func exit(code int) {
	external.Abandon()
	if scratch := scratchInUse.Load(); scratch != nil {
		os.RemoveAll(*scratch)
	}
	os.Exit(code)
}
