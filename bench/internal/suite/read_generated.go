package suite

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/instances"
)

// generated gives a graph for every combination of the parameters' values, and every seed.
func generated(table value) []instances.Entry {
	name, families := table.get("generate").text(), instances.Families()
	var names []string
	for _, family := range families {
		names = append(names, family.Name)
	}
	if !slices.Contains(names, name) {
		table.get("generate").failf("unknown family %q; %s", name, suggest(name, names))
		return nil
	}
	family := families[slices.Index(names, name)]
	known, seeds := []string{"generate", "shuffle"}, record.KList{1}
	if family.Seeded {
		known = append(known, "seeds")
		if table.get("seeds").present() {
			seeds = readNumbers(table.get("seeds"), 0)
		}
	}
	grid := []map[string]float64{{}}
	for _, parameter := range family.Parameters {
		known = append(known, parameter.Name)
		values := parameterValues(table.get(parameter.Name), parameter)
		if !fits(table, len(grid), len(values), len(seeds)) {
			return nil
		}
		grid = extendGrid(grid, parameter.Name, values)
	}
	table.allow(known...)
	var entries []instances.Entry
	for _, point := range grid {
		for _, seed := range seeds {
			entry, err := instances.Generate(name, point, uint64(seed))
			if err != nil {
				table.failf("%v", err)
				return nil
			}
			entry.Description = cmp.Or(entry.Description, fmt.Sprint("generated as ", name))
			entries = append(entries, entry)
		}
	}
	return entries
}

func parameterValues(v value, parameter instances.Parameter) (values []float64) {
	switch {
	case len(v.items()) == 0:
		v.failf("%s is missing: %s", parameter.Name, parameter.Help)
	case parameter.Whole:
		for _, n := range readNumbers(v, 0) {
			values = append(values, float64(n))
		}
	default:
		for _, item := range v.items() {
			values = append(values, item.number())
		}
	}
	return values
}

func extendGrid(grid []map[string]float64, name string, values []float64) (extended []map[string]float64) {
	for _, point := range grid {
		for _, x := range values {
			point := maps.Clone(point)
			point[name] = x
			extended = append(extended, point)
		}
	}
	return extended
}
