package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/analysis"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/internal/dimacs"
)

// A Run is an index with what all tables and plots need to word it.
type Run struct {
	*analysis.Index
	measured         *analysis.Index // before any seeds were pooled
	Warnings         []string
	Solvers          SolverIndex
	Graphs           map[string]record.Graph
	seeded           map[string]seededGraph // the problems that newSuiteRun has named
	cpuModels, hosts []string               // of the CPU times
	cpuWarning       string                 // one of Warnings, or empty
	standInNote      string
	contradictory    bool
	prefixTellsApart bool // a graph of the DIMACS collection has a namesake
}

// Wording is what a report may put in its own way.
type Wording struct {
	PlainLabels bool   // label a solver by its name alone, even if it runs in several settings
	StandInNote string // explains a stand-in graph
}

// NewRun leaves the index as it is.
func NewRun(r *analysis.Index, w Wording) *Run {
	graphs, contradictions := r.Manifest.GraphsByName(), r.Contradictions()
	return &Run{
		Index: r, measured: r, Graphs: graphs, contradictory: len(contradictions) > 0,
		prefixTellsApart: slices.ContainsFunc(r.Manifest.Graphs, func(g record.Graph) bool { return graphs[dimacs.Prefix+g.Name].Name != "" }),
		Warnings:         slices.Concat(contradictionWarnings(contradictions), r.Mixtures(), mixedPrograms(r.Manifest.Programs)),
		Solvers:          newSolverIndex(r.Results, w.PlainLabels), cpuModels: r.CPUModels(), hosts: r.Hosts(), cpuWarning: r.CPUWarning(),
		standInNote: cmp.Or(w.StandInNote, "A stand-in is a generated graph under the name of one that was never published."),
	}
}

func (run *Run) StandIn(graph string) bool { return run.Graphs[graph].StandIn }

// shortName gives a graph of the DIMACS collection the name that papers use.
func (run *Run) shortName(graph string) string {
	if run.prefixTellsApart {
		return graph
	}
	return strings.TrimPrefix(graph, dimacs.Prefix)
}

func (run *Run) Label(graph string) string {
	return record.Graph{Name: run.shortName(graph), StandIn: run.StandIn(graph)}.Label()
}
