package check

import (
	"context"
	"math/bits"

	"github.com/colorbench/colorbench/graph"
)

// A stableSearch numbers the weighted vertices from the heaviest, and holds sets of them as bits.
// It shares no code with the solver's search on purpose, and has a simpler bound.
type stableSearch struct {
	ctx      context.Context
	calls    int
	weights  []int64
	adjacent [][]uint64
	// For each depth, the vertices that may join the stable set, and those of them that it must use one of.
	candidates, needed [][]uint64
	joinable           []uint64
}

func newStableSearch(ctx context.Context, g *graph.Graph, vertices []int, weights []int64) *stableSearch {
	words, place := (len(vertices)+63)/64, make([]int, g.Vertices()) // from 1
	s := &stableSearch{ctx: ctx, joinable: make([]uint64, words)}
	s.deepen()
	for i, v := range vertices {
		place[v] = i + 1
		s.candidates[0][i/64] |= 1 << (i % 64)
	}
	for _, v := range vertices {
		row := make([]uint64, words)
		for _, u := range g.Neighbors(v) {
			if i := place[u] - 1; i >= 0 {
				row[i/64] |= 1 << (i % 64)
			}
		}
		s.adjacent, s.weights = append(s.adjacent, row), append(s.weights, weights[v])
	}
	return s
}

func (s *stableSearch) deepen() {
	s.candidates, s.needed = append(s.candidates, make([]uint64, len(s.joinable))), append(s.needed, make([]uint64, len(s.joinable)))
}

// reaches reports whether a stable set among a depth's candidates has so much weight. It is also true once ctx has ended.
func (s *stableSearch) reaches(depth int, weight int64) bool {
	if s.calls++; weight <= 0 || s.calls%256 == 1 && s.ctx.Err() != nil {
		return true
	}
	if depth+1 == len(s.candidates) {
		s.deepen()
	}
	candidates, needed, rest := s.candidates[depth], s.needed[depth], s.candidates[depth+1]
	// A stable set has at most one vertex of a clique, so it must use one that cliques of too little weight do not hold.
	copy(needed, candidates)
	var bound int64
	for w := range needed {
		for untried := needed[w]; untried != 0; untried &= (untried - 1) & needed[w] {
			if v := w*64 + bits.TrailingZeros64(untried); bound+s.weights[v] < weight {
				bound += s.weights[v]
				s.removeClique(needed, v)
			}
		}
	}
	for w := range needed {
		for word := needed[w]; word != 0; word &= word - 1 {
			v := w*64 + bits.TrailingZeros64(word)
			candidates[w] &^= word & -word
			for i, neighbors := range s.adjacent[v] {
				rest[i] = candidates[i] &^ neighbors
			}
			if s.reaches(depth+1, weight-s.weights[v]) {
				return true
			}
		}
	}
	return false
}

// removeClique takes from a set a clique whose heaviest vertex is v.
func (s *stableSearch) removeClique(set []uint64, v int) {
	joinable := s.joinable
	copy(joinable, set)
	joinable[v/64] &^= 1<<(v%64) - 1
	for w := v / 64; w < len(joinable); w++ {
		for joinable[w] != 0 {
			set[w] &^= joinable[w] & -joinable[w]
			row := s.adjacent[w*64+bits.TrailingZeros64(joinable[w])]
			for i := w; i < len(joinable); i++ {
				joinable[i] &= row[i]
			}
		}
	}
}
