package study

import (
	"slices"

	"github.com/colorbench/colorbench/bench/internal/record"
)

// The methods here cut an experiment down to the cells that a table or plot shows,
// so that its note on the machine, and any warning of several CPUs, are about those cells.

// sweep returns the sweep on the benchmark graphs, or on all the others.
func (s *study) sweep(benchmark bool) record.Experiment {
	return onGraphs(s.experiment(Sweep), func(graph string) bool { return (s.Graphs[graph].Group == "benchmark") == benchmark })
}

// sweepInTable1 returns the sweep at the k that Table 1 has a row for.
func (s *study) sweepInTable1() record.Experiment {
	e := s.sweep(true)
	for i, plan := range e.Graphs {
		e.Graphs[i].K = where(plan.K, func(k int) bool { return s.published(plan.Graph, k) != nil })
	}
	return e
}

// optimal returns an experiment in optimal colouring on the graphs of Table 3, or on all the others.
func (s *study) optimal(name string, inTable3 bool) record.Experiment {
	rows := Table3()
	return onGraphs(s.experiment(name), func(graph string) bool {
		return slices.ContainsFunc(rows, func(row OptimalRow) bool { return row.Graph == graph }) == inTable3
	})
}

// behindFindings returns the experiments that nodes limit, on which today's figures rest.
func (s *study) behindFindings() []record.Experiment {
	return where(s.Manifest.Experiments, func(e record.Experiment) bool { return e.NodeLimits != nil })
}

// behindMacros returns the cells whose CPU times enter a macro. Those of stand-ins enter no comparison with the paper.
func (s *study) behindMacros() []record.Experiment {
	papersOwn := onGraphs(s.optimal(Optimal, true), func(graph string) bool { return !s.StandIn(graph) })
	return append(s.behindFindings(), s.sweepInTable1(), papersOwn)
}

// timesIn returns the cells whose CPU times one of paperTables shows.
func (s *study) timesIn(table string) []record.Experiment {
	switch table {
	case "findings":
		return s.behindFindings()
	case "table1":
		return []record.Experiment{s.sweepInTable1()}
	case "sweep":
		return []record.Experiment{s.sweep(true), s.experiment(Today)}
	case "sweep-other":
		return []record.Experiment{s.sweep(false)}
	case "planar":
		return []record.Experiment{s.experiment(Planar)}
	case "table3", "optimal-other":
		return []record.Experiment{s.optimal(Optimal, table == "table3"), s.optimal(TodayOptimal, table == "table3")}
	default:
		return nil
	}
}

func onGraphs(e record.Experiment, keep func(graph string) bool) record.Experiment {
	e.Graphs = where(e.Graphs, func(plan record.GraphPlan) bool { return keep(plan.Graph) })
	return e
}
