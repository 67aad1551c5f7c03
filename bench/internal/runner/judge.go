package runner

import (
	"slices"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/runner/measure"
	"github.com/colorbench/colorbench/solvers"
	"github.com/colorbench/colorbench/solvers/builtin"
)

// judge turns an outcome into a row. It runs outside the worker, on a copy of
// the graph that the solver could not have touched.
func judge(p solvers.Problem, o measure.Outcome, limits measure.Limits) record.Row {
	row := record.Row{Nodes: max(o.Answer.Nodes, 0), Work: max(o.Answer.Work, 0), CPU: o.CPU, Wall: o.Wall, Solves: o.Solves, Limit: limits.CPU, Detail: o.Detail}
	switch o.Fault {
	case measure.OutOfMemory:
		row.Status = record.Memout
		return row
	case measure.Failed, measure.Crashed:
		row.Status = record.Crashed
		return row
	}
	if err := builtin.Check(p, o.Answer); err != nil {
		row.Status, row.Detail = record.Wrong, err.Error()
		return row
	}
	if p.K == 0 {
		row.Lower, row.Upper = o.Answer.Lower, o.Answer.Upper
		row.Improvements = improvements(o)
	}
	switch {
	case o.CPU >= limits.CPU, o.Fault == measure.OutOfWallTime:
		// Also with a verdict: whether it came just before the stop was noticed is chance.
		row.Status = record.Timeout
	case o.Answer.Status == solvers.Unknown && p.NodeLimit > 0 && o.Answer.Nodes >= p.NodeLimit:
		row.Status = record.NodeLimit
	case o.Answer.Status == solvers.Unknown:
		row.Status = record.NoVerdict
	default:
		row.Status = record.Status(o.Answer.Status)
	}
	return row
}

// improvements keeps what the checked answer bears out.
func improvements(o measure.Outcome) record.Improvements {
	list := slices.DeleteFunc(slices.Clone(o.Improvements), func(step record.Improvement) bool { return o.Answer.Upper == 0 || step.Colors < o.Answer.Upper })
	if len(list) > 0 && list[len(list)-1].Colors > o.Answer.Upper {
		list = append(list, record.Improvement{Colors: o.Answer.Upper, CPU: o.CPU})
	}
	for i := range list {
		list[i].CPU = min(list[i].CPU, o.CPU)
	}
	return record.ImprovementsOf(list)
}
