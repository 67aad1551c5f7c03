package generators

import (
	"cmp"
	"slices"

	"github.com/colorbench/colorbench/graph"
)

var leightonFamily = Family{
	Name: "leighton", Summary: "le450_5a, le450_15a or le450_25a", Parameters: []Parameter{whole("chromatic", "chromatic number", 5, 25)},
	build: func(_ uint64, v values) (*graph.Graph, error) {
		return leightonRecipes[v.int("chromatic")].Graph(), nil
	},
	check: func(v values) error {
		_, known := leightonRecipes[v.int("chromatic")]
		return require(known, "chromatic must be 5, 15 or 25")
	},
}

var leightonRecipes = map[int]Leighton{5: Le450x5a, 15: Le450x15a, 25: Le450x25a}

// A Leighton is a recipe for Leighton's construction (1979), which plants cliques
// on vertices drawn from a linear congruential sequence.
type Leighton struct {
	modulus, seed int64
	cliques       []cliqueBatch // largest first
}

type cliqueBatch struct{ size, count int }

// These recipes rebuild Craig Morgenstern's DIMACS graphs edge for edge.
var (
	Le450x5a  = Leighton{84035, 0, []cliqueBatch{{5, 175}, {4, 540}, {3, 877}, {2, 1890}}}
	Le450x15a = Leighton{252105, 36276, []cliqueBatch{{15, 40}, {10, 67}, {5, 108}, {2, 1336}}}
	Le450x25a = Leighton{420175, 192625, []cliqueBatch{{25, 13}, {16, 27}, {7, 40}, {2, 1336}}}
)

// Graph builds the recipe's graph, with its edges in the published file's order:
// by lower end, and then in the reverse of the order in which they were first made.
func (l Leighton) Graph() *graph.Graph {
	const vertices, multiplier, increment = 450, 8401, 6859
	x := l.seed
	var edges []graph.Edge
	for _, batch := range l.cliques {
		for range batch.count {
			clique := make([]int, batch.size)
			for i := range clique {
				x = (multiplier*x + increment) % l.modulus
				clique[i] = int(x % vertices)
				for _, earlier := range clique[:i] {
					edges = append(edges, edge(earlier, clique[i]))
				}
			}
		}
	}
	edges = slices.Collect(buildInOrder(vertices, edges).ListedEdges())
	slices.Reverse(edges)
	slices.SortStableFunc(edges, func(a, b graph.Edge) int { return cmp.Compare(a.U, b.U) })
	return buildInOrder(vertices, edges)
}
