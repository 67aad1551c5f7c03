package stable

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
)

// A search is a branch and bound on integers alone. Its bound covers the candidates
// with cliques, among which a vertex's weight may be split.
type search struct {
	routine  *effort.Routine
	visit    func([]int32) bool
	original []int32
	rows     Graph
	weights  []int64
	frames   []frame
	path     []int32

	uncovered, free Set
	residual        []int64
	clique          []int32
}

type frame struct {
	candidates Set
	branches   []int32
}

// Heavier visits the stable sets that weigh more than limit ≥ 0, leaving out any that extend one already visited.
// It reports whether it got through them all: neither visit nor the routine has refused.
func Heavier(g Graph, weights []int64, limit int64, r *effort.Routine, visit func(set []int32) bool) bool {
	s := &search{routine: r, visit: visit}
	degree := make([]int, len(g))
	for v, weight := range weights {
		if weight > 0 {
			s.original = append(s.original, int32(v))
		}
		for _, word := range g[v] {
			degree[v] += bits.OnesCount64(word)
		}
	}
	slices.SortStableFunc(s.original, func(u, v int32) int { return cmp.Or(cmp.Compare(weights[u], weights[v]), degree[u]-degree[v]) })
	n := len(s.original)
	s.rows, s.uncovered, s.free, s.residual = newGraph(n), NewSet(n), NewSet(n), make([]int64, n)
	s.frames = []frame{{candidates: NewSet(n)}}
	for i, v := range s.original {
		for j, u := range s.original[:i] {
			if g[v].Has(u) {
				s.rows.Join(int32(i), int32(j))
			}
		}
		s.weights = append(s.weights, weights[v])
		if s.frames[0].candidates.Add(int32(i)); !r.Work(3 * i) {
			return false
		}
	}
	return s.expand(0, limit)
}

// expand looks among a depth's candidates for more weight than lacking.
func (s *search) expand(depth int, lacking int64) bool {
	if depth+1 == len(s.frames) {
		s.frames = append(s.frames, frame{candidates: NewSet(len(s.rows))})
	}
	if !s.routine.Work(s.cover(&s.frames[depth], lacking)) {
		return false
	}
	candidates, next := s.frames[depth].candidates, s.frames[depth+1].candidates
	for _, v := range slices.Backward(s.frames[depth].branches) {
		candidates.Remove(v)
		s.path = append(s.path[:depth], s.original[v])
		if s.weights[v] > lacking {
			if !s.visit(slices.Clone(s.path)) {
				return false
			}
			continue
		}
		var remaining uint64
		for w, neighbors := range s.rows[v] {
			next[w] = candidates[w] &^ neighbors
			remaining |= next[w]
		}
		if remaining != 0 && !s.expand(depth+1, lacking-s.weights[v]) {
			return false
		}
	}
	return true
}

// cover lists the candidates that cliques of a total weight up to lacking leave uncovered.
func (s *search) cover(f *frame, lacking int64) (work int) {
	f.branches = f.branches[:0]
	uncovered, free, residual := s.uncovered, s.free, s.residual
	copy(uncovered, f.candidates)
	for w, word := range uncovered {
		for ; word != 0; word &= word - 1 {
			v := w<<6 + bits.TrailingZeros64(word)
			residual[v] = s.weights[v]
		}
	}
	var bound int64
	for first := 0; first < len(uncovered); {
		if uncovered[first] == 0 {
			first++
			continue
		}
		copy(free[first:], uncovered[first:])
		clique, least := s.clique[:0], int64(1)<<62
		for w := first; w < len(free); w++ {
			for free[w] != 0 {
				v := w<<6 + bits.TrailingZeros64(free[w])
				clique, least = append(clique, int32(v)), min(least, residual[v])
				for x, row := w, s.rows[v]; x < len(row); x++ {
					free[x] &= row[x]
				}
			}
		}
		bound += least
		for _, v := range clique {
			if residual[v] -= least; residual[v] == 0 {
				if uncovered.Remove(v); bound > lacking {
					f.branches = append(f.branches, v)
				}
			}
		}
		s.clique, work = clique, work+10+len(clique)*(6+len(free)/2)
	}
	return work + 30
}
