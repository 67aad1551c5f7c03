package runner

import (
	"context"
	"time"

	"github.com/colorbench/colorbench/internal/bench/machine"
	"github.com/colorbench/colorbench/internal/bench/measure"
	"github.com/colorbench/colorbench/internal/bench/record"
	"github.com/colorbench/colorbench/internal/bench/suite"
	"github.com/colorbench/colorbench/internal/bench/worker"
)

// measureCell runs one cell on a worker, and returns its checked row.
func measureCell(ctx context.Context, w *worker.Worker, plan *suite.Plan, o Options, key record.Key, limit time.Duration) (record.Row, error) {
	if err := ctx.Err(); err != nil {
		return record.Row{}, err
	}
	problem := plan.Problems[key.Graph]
	problem.K = key.K
	limits := measure.Limits{CPU: limit, Memory: o.Memory}
	outcome, err := w.Solve(ctx, record.Solver{Name: key.Solver, Engine: key.Engine, Symmetry: key.Symmetry}, problem, limits)
	if err != nil {
		return record.Row{}, err
	}
	row := judge(problem, outcome, limits)
	row.Key, row.Origin = key, machine.Origin()
	return row, nil
}
