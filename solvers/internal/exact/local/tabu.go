package local

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
)

// tabu is TabuCol (Hertz and de Werra, 1987), with the tenure of Galinier and
// Hao (1999): every vertex has a colour, and moves reduce the conflicting edges.
type tabu struct {
	table
	conflicts, fewest int32
}

func newTabu(g *graph.Graph, k int, start []int32, random *effort.Random, m *effort.Meter) method {
	s := &tabu{table: newTable(g, k, start, random, m)}
	for v, c := range start {
		if c == uncolored && m.Charge(k+2*g.Degree(v)) {
			holders := s.holders[v*k:][:k]
			start[v] = int32(slices.Index(holders, slices.Min(holders)))
			s.conflicts += holders[start[v]]
			s.count(int32(v), start[v], 1)
		}
	}
	for v, c := range start {
		s.setTroubled(int32(v), c == uncolored || s.holders[v*k+int(c)] > 0)
	}
	s.fewest = s.conflicts
	return s
}

func (s *tabu) move() (work int) {
	s.step++
	work = s.scanWork()
	v, to := s.bestMove(s.fewest - s.conflicts)
	from, row, holders := s.coloring[v], int(v)*s.k, s.holders
	s.conflicts += holders[row+int(to)] - holders[row+int(from)]
	s.fewest = min(s.fewest, s.conflicts)
	s.coloring[v] = to
	s.setTroubled(v, holders[row+int(to)] > 0)
	for _, u := range s.graph.Neighbors(int(v)) {
		row := int(u) * s.k
		holders[row+int(from)]--
		holders[row+int(to)]++
		if c := s.coloring[u]; c == from || c == to {
			s.setTroubled(u, holders[row+int(c)] > 0)
		}
	}
	s.tabu[row+int(from)] = s.step + 1 + int64(s.random.Below(10)+len(s.troubled)*6/10)
	return work + 2*s.graph.Degree(int(v))
}
