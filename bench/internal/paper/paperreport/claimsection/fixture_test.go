package claimsection

import (
	"fmt"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/graph"
)

// A timing makes up a cell's milliseconds: a negative number is a timeout at that limit, and 0 a cell not run.
type timing func(g record.Graph, k int, solver string) float64

// madeUp builds a run of the whole suite's shape, with the same times in every setting.
func madeUp(ms timing) *record.Results {
	r := &record.Results{}
	add := func(g record.Graph, experiment, rematch string, ks []int, solvers ...string) {
		if _, found := r.Manifest.Graph(g.Name); !found {
			r.Manifest.Graphs = append(r.Manifest.Graphs, g)
		}
		for i, setting := range paper.Settings {
			e := record.Experiment{Name: []string{experiment, rematch, rematch}[i]}
			for _, k := range ks {
				for _, solver := range solvers {
					if t := ms(g, k, solver); t != 0 {
						r.Rows = append(r.Rows, madeUpRow(e.Key(g.Name, k, setting.Solver(solver)), t))
					}
				}
			}
		}
	}
	variants := append([]string{"BT"}, claims.Propagating...)
	addOptimal := func(g record.Graph) {
		add(g, "optimal", "optimal-rematch", []int{0}, claims.Brown, claims.Descending)
		add(g, "seeded", "optimal-rematch", []int{0}, claims.BrownSeeded)
	}
	for _, p := range (claims.Study{}).Benchmarks() {
		p.Graph.Group = "benchmark"
		add(p.Graph, "sweep", "sweep-rematch", []int{p.K}, variants...)
	}
	for _, n := range []int{50, 100, 200, 500, 1000} {
		planar := record.Graph{Name: fmt.Sprint("planar_", n), Group: "planar", StandIn: true, Stats: graph.Stats{Vertices: n}}
		add(planar, "planar", "planar-rematch", []int{3, 4, 5}, variants...)
		addOptimal(planar)
		addOptimal(record.Graph{Name: fmt.Sprint("complete_", n), Group: "complete", Stats: graph.Stats{Vertices: n, Density: 1}})
	}
	sweep := record.Experiment{Name: "density"}
	for _, p := range []float64{0.05, 0.6} {
		for seed := range 10 {
			family := fmt.Sprint("gnp_100_", p)
			g := record.Graph{Name: fmt.Sprint(family, "_s", seed), Group: "generated", Family: family, Stats: graph.Stats{Vertices: 100, Density: p, AvgDegree: 99 * p}}
			add(g, "density", "density", []int{4}, variants...)
			sweep.Graphs = append(sweep.Graphs, record.GraphPlan{Graph: g.Name, K: record.KList{4}})
		}
	}
	r.Manifest.Experiments = []record.Experiment{sweep}
	return r
}

func madeUpRow(key record.Key, ms float64) record.Row {
	d := time.Duration(ms * float64(time.Millisecond))
	switch {
	case d < 0:
		return record.Row{Key: key, Status: record.Timeout, CPU: -d, Limit: -d, Nodes: 1000}
	case key.K == 0:
		return record.Row{Key: key, Status: record.Optimal, CPU: d, Nodes: 100, Lower: 4, Upper: 4}
	default:
		return record.Row{Key: key, Status: record.Colorable, CPU: d, Nodes: 100}
	}
}

// coloringOnly keeps made-up colourings from contradicting a made-up optimum.
func coloringOnly(ms timing) timing {
	return func(g record.Graph, k int, solver string) float64 {
		if k == 0 {
			return 0
		}
		return ms(g, k, solver)
	}
}

// taking gives the named solvers their times, and all others 10 ms.
func taking(times map[string]float64) timing {
	return func(_ record.Graph, _ int, solver string) float64 {
		if t, named := times[solver]; named {
			return t
		}
		return 10
	}
}

func where(test func(record.Graph) bool, then, otherwise timing) timing {
	return func(g record.Graph, k int, solver string) float64 {
		if test(g) {
			return then(g, k, solver)
		}
		return otherwise(g, k, solver)
	}
}

func always(ms float64) timing { return func(record.Graph, int, string) float64 { return ms } }
