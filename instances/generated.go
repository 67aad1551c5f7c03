package instances

import (
	"fmt"
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/instances/internal/generators"
)

// A Family describes a kind of graph that [Generate] can make.
type Family struct {
	Name, Summary string
	Parameters    []Parameter
	Seeded        bool // its graphs depend on a seed
}

// A Parameter is a number that a family needs.
type Parameter struct {
	Name, Help string
	Whole      bool // fractions are refused
}

// Families lists what [Generate] can make.
func Families() []Family {
	var families []Family
	for _, f := range generators.Families {
		family := Family{Name: f.Name, Summary: f.Summary, Seeded: f.Seeded}
		for _, p := range f.Parameters {
			family.Parameters = append(family.Parameters, Parameter{Name: p.Name, Help: p.Help, Whole: p.Whole})
		}
		families = append(families, family)
	}
	return families
}

// Generate describes one graph of a family, under a name such as gnp_100_0.05_s3.
// It needs each of the family's parameters. A family that is not Seeded ignores the seed.
func Generate(family string, parameters map[string]float64, seed uint64) (Entry, error) {
	i := slices.IndexFunc(generators.Families, func(f generators.Family) bool { return f.Name == family })
	if i < 0 {
		return Entry{}, fmt.Errorf("unknown family %q", family)
	}
	f := generators.Families[i]
	name, build, err := f.Bind(parameters)
	if err != nil {
		return Entry{}, err
	}
	e := Entry{Name: name, Group: groupGenerated, load: built(func() (*graph.Graph, error) { return build(seed) })}
	if f.Seeded {
		e.Family, e.Name = name, fmt.Sprintf("%s_s%d", name, seed)
	}
	return e, nil
}
