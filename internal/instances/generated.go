package instances

import (
	"fmt"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/internal/instances/generate"
)

// GNP describes a random graph on n vertices in which each pair is an edge with probability p.
func GNP(n int, p float64, seed uint64) Entry {
	family := fmt.Sprintf("gnp_%d_%g", n, p)
	return Entry{
		Name: fmt.Sprintf("%s_s%d", family, seed), Group: Generated, Family: family, seed: seed,
		build: func(seed uint64) (*graph.Graph, error) { return generate.GNP(seed, n, p), nil },
	}
}
