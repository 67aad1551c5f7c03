package report

import "github.com/colorbench/colorbench/bench/internal/record"

// A suiteExperiment is an experiment of a user's suite that asks one kind of question.
type suiteExperiment struct {
	record.Experiment
	title   string
	optimal bool
}

// splitExperiments splits an experiment that has both values of k and optimal colouring, as one edited between runs can.
func splitExperiments(run *Run) []suiteExperiment {
	var parts []suiteExperiment
	for _, e := range run.Manifest.Experiments {
		fixed, optimal := suiteExperiment{e, e.Name, false}, suiteExperiment{e, e.Name, true}
		fixed.Graphs, optimal.Graphs = nil, nil
		for _, plan := range e.Graphs {
			ks := plan.K
			if len(ks) > 0 && ks[0] == 0 {
				optimal.Graphs, ks = append(optimal.Graphs, record.GraphPlan{Graph: plan.Graph, K: ks[:1]}), ks[1:]
			}
			if len(ks) > 0 {
				fixed.Graphs = append(fixed.Graphs, record.GraphPlan{Graph: plan.Graph, K: ks})
			}
		}
		if len(fixed.Graphs) > 0 || len(optimal.Graphs) == 0 {
			parts = append(parts, fixed)
			optimal.title += " (optimal)"
		}
		if len(optimal.Graphs) > 0 {
			parts = append(parts, optimal)
		}
	}
	return parts
}
