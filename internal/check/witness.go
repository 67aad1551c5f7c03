package check

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/colorbench/colorbench/graph"
)

// OddCycle verifies that the vertices, numbered from 0, are a closed walk of odd length, which two colours cannot alternate along.
func OddCycle(g *graph.Graph, cycle []int) error {
	if len(cycle)%2 == 0 && len(cycle) > 0 {
		return fmt.Errorf("the odd cycle has %d vertices", len(cycle))
	}
	if at := slices.IndexFunc(cycle, func(v int) bool { return v < 0 || v >= g.Vertices() }); at >= 0 {
		return fmt.Errorf("the odd cycle has the vertex %d, outside 1 to %d", cycle[at]+1, g.Vertices())
	}
	for i, v := range cycle {
		if u := cycle[(i+1)%len(cycle)]; !g.Adjacent(u, v) {
			return &GapError{Witness: "odd cycle", U: v + 1, V: u + 1}
		}
	}
	return nil
}

const (
	// maxWeight keeps every sum within an int64.
	maxWeight = 1 << 32
	// maxWeighted keeps the table of edges small.
	maxWeighted = 1 << 13
)

// ErrTooLarge means that weights may be right, but are too many to check.
var ErrTooLarge = errors.New("too many vertices have a weight")

// Weights verifies that k ≥ 1 stable sets cannot carry all the weight, so that k colours are too few.
// That takes a search, which ends with the context's error if that ends first.
func Weights(ctx context.Context, g *graph.Graph, weights []int64, k int) error {
	if len(weights) != g.Vertices() {
		return fmt.Errorf("there are %d weights, but the graph has %d vertices", len(weights), g.Vertices())
	}
	var weighted []int
	var total int64
	for v, weight := range weights {
		if weight < 0 || weight > maxWeight {
			return fmt.Errorf("vertex %d has the weight %d, outside 0 to %d", v+1, weight, int64(maxWeight))
		} else if weight > 0 {
			weighted, total = append(weighted, v), total+weight
		}
	}
	if total == 0 {
		return errors.New("the weights are all 0")
	} else if len(weighted) > maxWeighted {
		return ErrTooLarge
	}
	slices.SortStableFunc(weighted, func(u, v int) int { return cmp.Or(cmp.Compare(weights[v], weights[u]), g.Degree(u)-g.Degree(v)) })
	s := newStableSearch(ctx, g, weighted, weights)
	if share := (total + int64(k) - 1) / int64(k); s.reaches(0, share) {
		return cmp.Or(ctx.Err(), fmt.Errorf("the weights do not rule out %d colours: they sum to %d, and one colour can take %d or more", k, total, share))
	}
	return nil
}
