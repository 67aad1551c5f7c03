package local

import (
	"math"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
	"github.com/colorbench/colorbench/solvers/internal/exact/reduce"
)

// weighted is conflict optimisation (Crombez and others, 2022). The vertex that
// has waited longest takes the colour whose holders weigh least, and evicts them.
// A vertex grows heavier with each eviction, so the hard ones come to stay put.
// It suits structured graphs, and its memory is linear.
type weighted struct {
	graph     *graph.Graph
	random    *effort.Random
	coloring  []int32
	evictions []int32
	weight    []int64
	waiting   []int32
	cost      []int64 // by colour + 1
}

func newWeighted(g *graph.Graph, k int, start []int32, random *effort.Random, _ *effort.Meter) method {
	n := g.Vertices()
	s := &weighted{graph: g, random: random, coloring: start, evictions: make([]int32, n), weight: make([]int64, n), cost: make([]int64, k+1)}
	for v, c := range start {
		if s.reweigh(int32(v)); c == uncolored {
			s.waiting = append(s.waiting, int32(v))
		}
	}
	return s
}

const noisePercent = 20

// reweigh gives about 1 + evictions^1.25, with a little noise so that the search cannot cycle.
func (s *weighted) reweigh(v int32) {
	q := float64(s.evictions[v])
	s.weight[v] = (1 + int64(q*math.Sqrt(math.Sqrt(q)))) * int64(100+s.random.Below(noisePercent))
}

func (s *weighted) solved() []int32 {
	if len(s.waiting) > 0 {
		return nil
	}
	return s.coloring
}

func (s *weighted) move() (work int) {
	v := s.waiting[0]
	s.waiting = s.waiting[1:]
	neighbors, coloring, cost, weight := s.graph.Neighbors(int(v)), s.coloring, s.cost, s.weight
	clear(cost)
	for _, u := range neighbors {
		cost[coloring[u]+1] += weight[u]
	}
	best := 1
	for c := 2; c < len(cost); c++ {
		if cost[c] < cost[best] {
			best = c
		}
	}
	coloring[v] = int32(best - 1)
	for _, u := range neighbors {
		if coloring[u] == int32(best-1) {
			coloring[u] = uncolored
			s.evictions[u]++
			s.reweigh(u)
			s.waiting = append(s.waiting, u)
		}
	}
	return 60 + len(cost) + len(neighbors)*reduce.AccessCost(s.graph)/2
}
