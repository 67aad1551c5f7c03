// Package clique looks for large cliques. They give the exact solver its first
// lower bound, the only one that a user can check at a glance, and the vertices to precolour.
package clique

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
	"github.com/colorbench/colorbench/solvers/internal/exact/reduce"
)

// A Search finds a largest clique by branch and bound on bitsets, with greedy
// colouring as the bound (San Segundo and others, 2011). Each vertex is searched
// with its later neighbours in a degeneracy order, so the sets stay small in a sparse graph.
type Search struct {
	graph  *graph.Graph
	meter  *effort.Meter
	best   []int32
	toBeat int
	done   bool

	resume func() (struct{}, bool)
	stop   func()
	pause  func(struct{}) bool

	members []int32 // the neighbourhood in hand
	words   int
	rows    []uint64
	frames  []frame
	path    []int32
}

// A frame is the scratch space of one depth.
type frame struct {
	candidates, uncolored, free []uint64
	branches                    []branch
}

type branch struct{ member, color int32 }

// NewSearch returns a search for a clique of more than toBeat vertices. It must be closed.
func NewSearch(g *graph.Graph, toBeat int, m *effort.Meter) *Search {
	s := &Search{graph: g, toBeat: toBeat, meter: m}
	s.resume, s.stop = iter.Pull(func(pause func(struct{}) bool) {
		s.pause = pause
		s.done = s.searchAll()
	})
	return s
}

// Run takes a turn, in which only cliques of more than toBeat vertices count.
func (s *Search) Run(toBeat int) {
	s.toBeat = max(s.toBeat, toBeat)
	s.resume()
}

// Best returns the largest clique found, or nil.
func (s *Search) Best() []int32 { return s.best }

// Done reports whether there is no larger clique.
func (s *Search) Done() bool { return s.done }

// Close releases the search.
func (s *Search) Close() { s.stop() }

func (s *Search) spend(work int) bool { return s.meter.Spend(work) || s.pause(struct{}{}) }

func (s *Search) searchAll() bool {
	order := reduce.Degeneracy(s.graph, s.meter)
	later := make([]bool, s.graph.Vertices())
	index := make([]int32, s.graph.Vertices()) // 1 + the place among the members
	rank := make([]int32, s.graph.Vertices())
	for i, v := range slices.Backward(order) {
		later[v], rank[v] = true, int32(i)
		s.members = s.members[:0]
		for _, u := range s.graph.Neighbors(int(v)) {
			if later[u] {
				s.members = append(s.members, u)
			}
		}
		if !s.spend(reduce.AccessCost(s.graph) * (1 + s.graph.Degree(int(v)))) {
			return false
		}
		if len(s.members) < s.toBeat {
			continue
		}
		slices.SortFunc(s.members, func(a, b int32) int { return int(rank[b] - rank[a]) })
		s.path = append(s.path[:0], v)
		if !s.load(index) || !s.expand(0) {
			return false
		}
	}
	return !s.meter.Stopped()
}

// load makes the bitsets of the members, all of which are the first candidates.
func (s *Search) load(index []int32) bool {
	size := len(s.members)
	s.words = (size + 63) / 64
	s.rows = zeroed(s.rows, size*s.words)
	for len(s.frames) <= size {
		s.frames = append(s.frames, frame{})
	}
	all := zeroed(s.frames[0].candidates, s.words)
	for i, u := range s.members {
		index[u] = int32(i + 1)
		all[i/64] |= 1 << (i % 64)
	}
	s.frames[0].candidates = all
	for i, u := range s.members {
		row, neighbors := s.rows[i*s.words:][:s.words], s.graph.Neighbors(int(u))
		// Reading a hub's whole list for each of its neighbours would be quadratic.
		if len(neighbors) > 16*size {
			neighbors = slices.DeleteFunc(slices.Clone(s.members), func(w int32) bool { return !s.graph.Adjacent(int(u), int(w)) })
		}
		for _, w := range neighbors {
			if j := index[w] - 1; j >= 0 {
				row[j/64] |= 1 << (j % 64)
			}
		}
		if !s.spend(20 + reduce.AccessCost(s.graph)*len(neighbors)*2/3) {
			return false
		}
	}
	for _, u := range s.members {
		index[u] = 0
	}
	return true
}

func zeroed(words []uint64, length int) []uint64 {
	words = slices.Grow(words[:0], length)[:length]
	clear(words)
	return words
}

func (s *Search) expand(depth int) bool {
	if len(s.path) > s.toBeat {
		s.best, s.toBeat = slices.Clone(s.path), len(s.path)
	}
	f := &s.frames[depth]
	if !s.spend(30 + s.color(f)*(6+s.words)) {
		return false
	}
	for _, b := range slices.Backward(f.branches) {
		if len(s.path)+int(b.color) <= s.toBeat {
			break
		}
		next := &s.frames[depth+1]
		next.candidates = append(next.candidates[:0], f.candidates...)
		for w, neighbors := range s.rows[int(b.member)*s.words:][:s.words] {
			next.candidates[w] &= neighbors
		}
		s.path = append(s.path, s.members[b.member])
		if !s.expand(depth + 1) {
			return false
		}
		s.path = s.path[:len(s.path)-1]
		f.candidates[b.member/64] &^= 1 << (b.member % 64)
	}
	return true
}

// color splits the candidates into independent sets, lists those in sets late
// enough to matter as branches, and returns how many candidates there are.
func (s *Search) color(f *frame) (candidates int) {
	f.branches = f.branches[:0]
	f.uncolored = append(f.uncolored[:0], f.candidates...)
	needed := int32(s.toBeat - len(s.path))
	for color, before := int32(1), -1; before < candidates; color++ {
		before = candidates
		f.free = append(f.free[:0], f.uncolored...)
		free := f.free
		for w := range free {
			for free[w] != 0 {
				member, bit := w*64+bits.TrailingZeros64(free[w]), free[w]&-free[w]
				f.uncolored[w] ^= bit
				free[w] ^= bit
				row := s.rows[member*s.words:][:len(free)]
				for i := w; i < len(free); i++ {
					free[i] &^= row[i]
				}
				if candidates++; color > needed {
					f.branches = append(f.branches, branch{int32(member), color})
				}
			}
		}
	}
	return candidates
}
