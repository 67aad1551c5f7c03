package report

import (
	"cmp"
	"maps"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
)

// A study is a run's records, indexed once for all tables and plots.
type study struct {
	*record.Results
	cells    record.Cells
	bounds   map[string]record.Bounds
	refereed map[string]record.Bounds
	origins  []record.Origin
	warnings []string
	table1   []paper.ColoringRow // nil for a user's suite, whatever its experiments are called
	labels   map[record.Solver]string
	styles   map[string]chart.Style // by label
}

func newStudy(r *record.Results) *study {
	r = inCanonicalOrder(r)
	s := &study{
		Results: r, cells: record.Summarize(r.Rows), bounds: record.ProvedBounds(r.Rows),
		refereed: refereeBounds(r.Rows), origins: r.Origins(), labels: solverLabels(r.Manifest),
	}
	if r.Manifest.Suite == paper.Suite {
		s.table1 = paper.Table1()
	}
	s.styles = chart.SolverStyles(slices.Collect(maps.Values(s.labels)))
	s.warnings = append(warnings(r.Contradictions(), s.origins), mixedPrograms(r.Manifest.Programs)...)
	return s
}

// inCanonicalOrder copies r with its rows sorted, because a spreadsheet may have
// reordered them. Of two attempts with one limit, a timeout then outlasts a crash.
func inCanonicalOrder(r *record.Results) *record.Results {
	sorted := *r
	sorted.Rows = slices.Clone(r.Rows)
	slices.SortFunc(sorted.Rows, func(a, b record.Row) int {
		if a.Key != b.Key {
			return cmp.Or(cmp.Compare(a.Experiment, b.Experiment), cmp.Compare(a.Graph, b.Graph), cmp.Compare(a.K, b.K),
				cmp.Compare(a.Solver, b.Solver), cmp.Compare(a.Engine, b.Engine), cmp.Compare(a.Symmetry, b.Symmetry))
		}
		return cmp.Or(cmp.Compare(a.Limit, b.Limit), cmp.Compare(a.Status, b.Status), cmp.Compare(a.CPU, b.CPU),
			cmp.Compare(a.Wall, b.Wall), cmp.Compare(a.Nodes, b.Nodes), cmp.Compare(a.Lower, b.Lower), cmp.Compare(a.Upper, b.Upper),
			cmp.Compare(a.Host, b.Host), cmp.Compare(a.CPUModel, b.CPUModel), cmp.Compare(a.Code, b.Code), cmp.Compare(a.Detail, b.Detail))
	})
	return &sorted
}

// experiment returns the named plan, which is empty if the run has none.
func (s *study) experiment(name string) record.Experiment {
	for _, e := range s.Manifest.Experiments {
		if e.Name == name {
			return e
		}
	}
	return record.Experiment{Name: name}
}

// sweep returns the sweep on the benchmark graphs, or on all the others.
func (s *study) sweep(benchmark bool) record.Experiment {
	e := s.experiment(paper.Sweep)
	e.Graphs = slices.DeleteFunc(slices.Clone(e.Graphs), func(plan record.GraphPlan) bool {
		g, _ := s.Manifest.Graph(plan.Graph)
		return (g.Group == "benchmark") != benchmark
	})
	return e
}

// published returns the row of Table 1 that covers a cell, or nil.
func (s *study) published(e record.Experiment, graph string, k int) *paper.ColoringRow {
	for i, row := range s.table1 {
		if e.Name == paper.Sweep && row.Graph == graph && row.K.Contains(k) {
			return &s.table1[i]
		}
	}
	return nil
}

func (s *study) standIn(graph string) bool {
	g, _ := s.Manifest.Graph(graph)
	return g.StandIn
}

func (s *study) label(graph string) string {
	return record.Graph{Name: graph, StandIn: s.standIn(graph)}.Label()
}
