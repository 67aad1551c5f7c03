package suite

import (
	"slices"
	"time"

	"github.com/colorbench/colorbench/internal/bench/paper"
	"github.com/colorbench/colorbench/internal/bench/record"
	"github.com/colorbench/colorbench/internal/instances"
	"github.com/colorbench/colorbench/internal/solvers/variant"
)

// Paper returns the experiments of the paper, and then those that test its conclusions.
func Paper() Suite {
	var variants []string
	for _, v := range variant.All {
		variants = append(variants, v.Name)
	}
	optimizers := []string{"BT-FC2-min", "Brown"}
	planar := inGroups(instances.Planar, instances.Map)
	optimal := inGroups(instances.Planar, instances.Map, instances.Random, instances.Complete)
	planarK := Colors{List: record.KList{3, 4, 5}}
	rematch := []paper.Setting{paper.EqualTerms, paper.WellImplemented}
	tuned := paper.Setting{Engine: "tuned", Symmetry: "paper"}
	var density []instances.Entry
	for _, point := range [][2]float64{{100, .05}, {100, .1}, {100, .2}, {100, .4}, {100, .6}, {100, .8}, {400, .0125}, {400, .025}, {400, .05}, {400, .1}, {400, .2}} {
		for seed := range uint64(10) {
			density = append(density, instances.GNP(int(point[0]), point[1], seed+1))
		}
	}
	all, unfinished := table1K(func(paper.Time) bool { return true }), table1K(func(t paper.Time) bool { return t.Kind == paper.Interrupted })
	experiments := []Experiment{
		{Name: paper.Sweep, Graphs: inGroups(instances.Benchmark, instances.Random, instances.Complete), K: Colors{From: 2}, RepeatWithin: 5, Solvers: under(variants, paper.AsPublished)},
		{Name: paper.Planar, Graphs: planar, K: planarK, Solvers: under(variants, paper.AsPublished)},
		{Name: paper.Optimal, Graphs: optimal, Solvers: under(optimizers, paper.AsPublished)},
		{Name: paper.Seeded, Graphs: optimal, Solvers: under([]string{"Brown-seeded"}, paper.AsPublished), Limit: time.Second},
		{Name: paper.SweepRematch, Graphs: inGroups(instances.Benchmark), K: all, Solvers: under(variants, rematch...), Limit: time.Second},
		{Name: paper.PlanarRematch, Graphs: planar, K: planarK, Solvers: under(variants, rematch...), Limit: time.Second},
		{Name: paper.OptimalRematch, Graphs: optimal, Solvers: under(append(optimizers, "Brown-seeded"), rematch...), Limit: time.Second},
		{Name: paper.Density, Graphs: density, K: Colors{List: record.KList{4, 6}}, Solvers: under(variants, paper.Settings...), Limit: 100 * time.Millisecond},
		{Name: paper.Unfinished, Graphs: named("fpsol2.i.1", "le450_15a", "le450_25a", "le450_5a"), K: unfinished, Solvers: under(variants, tuned), Limit: 10 * time.Second, Exhaustive: true},
		{Name: paper.UnfinishedOptimal, Graphs: named("pl_100", "rnd_050"), Solvers: under(optimizers, tuned), Limit: 10 * time.Second},
	}
	for i := range experiments {
		experiments[i].Repetitions = 6
	}
	return Suite{Name: paper.Suite, Experiments: experiments}
}

// table1K lists the k of Table 1's rows that have a wanted cell.
func table1K(wanted func(paper.Time) bool) Colors {
	colors := Colors{ByGraph: map[string]record.KList{}}
	for _, row := range paper.Table1() {
		for _, t := range row.Times {
			for k := row.K.From; wanted(t) && k <= max(row.K.From, row.K.To); k++ {
				colors.ByGraph[row.Graph] = colors.ByGraph[row.Graph].Union(record.KList{k})
			}
		}
	}
	return colors
}

func inGroups(groups ...instances.Group) []instances.Entry {
	return slices.DeleteFunc(instances.Catalogue(), func(e instances.Entry) bool { return !slices.Contains(groups, e.Group) })
}

func named(names ...string) []instances.Entry {
	return slices.DeleteFunc(instances.Catalogue(), func(e instances.Entry) bool { return !slices.Contains(names, e.Name) })
}

func under(names []string, settings ...paper.Setting) []record.Solver {
	var solvers []record.Solver
	for _, setting := range settings {
		for _, name := range names {
			solvers = append(solvers, setting.Solver(name))
		}
	}
	return solvers
}
