package suite

import (
	"slices"

	"github.com/colorbench/colorbench/internal/bench/paper"
	"github.com/colorbench/colorbench/internal/bench/record"
	"github.com/colorbench/colorbench/internal/instances"
	"github.com/colorbench/colorbench/internal/solvers/variant"
)

// Paper returns the experiments of the paper.
func Paper() Suite {
	var variants []string
	for _, v := range variant.All {
		variants = append(variants, v.Name)
	}
	return Suite{Name: "paper", Experiments: []Experiment{
		{
			Name:    paper.Sweep,
			Graphs:  inGroups(instances.Benchmark, instances.Random, instances.Complete),
			K:       Colors{From: 2},
			Solvers: asPublished(variants...),
		},
		{
			Name:    paper.Planar,
			Graphs:  inGroups(instances.Planar, instances.Map),
			K:       Colors{List: record.KList{3, 4, 5}},
			Solvers: asPublished(variants...),
		},
		{
			Name:    paper.Optimal,
			Graphs:  inGroups(instances.Planar, instances.Map, instances.Random, instances.Complete),
			Solvers: asPublished("BT-FC2-min", "Brown"),
		},
	}}
}

func inGroups(groups ...instances.Group) []instances.Entry {
	return slices.DeleteFunc(instances.Catalogue(), func(e instances.Entry) bool { return !slices.Contains(groups, e.Group) })
}

func asPublished(names ...string) []record.Solver {
	var solvers []record.Solver
	for _, name := range names {
		solvers = append(solvers, record.Solver{Name: name, Engine: "classic", Symmetry: string(variant.Paper)})
	}
	return solvers
}
