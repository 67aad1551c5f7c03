// Package local looks for a k-colouring by local search, the exact solver's main
// source of upper bounds. No one method suits all graphs, so three take turns.
package local

import (
	"cmp"
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
)

const uncolored = -1

// maxTable bounds the tables of vertices by colours, at about 100 MB in all.
const maxTable = 1 << 22

// headStart goes to the weighted search, which needs no table and settles most easy cases.
const headStart = 20_000_000

// A method moves until it has a colouring, or has done so much work.
type method interface {
	move() (work int)
	// solved returns the colouring once it is whole and proper, and nil before.
	solved() []int32
}

// A Search looks for one k.
type Search struct {
	graph    *graph.Graph
	k        int
	start    []int32
	random   *effort.Random
	methods  []method
	used     []int64 // by each method
	coloring []int32
}

// New returns a search that starts from a proper colouring with more than k ≥ 1 colours.
func New(g *graph.Graph, k int, start []int32, seed uint64) *Search {
	methods := 3
	if k > maxTable/g.Vertices() || k == 1 {
		methods = 1
	}
	used := make([]int64, methods)
	used[0] = -headStart
	return &Search{graph: g, k: k, start: start, random: effort.NewRandom(seed), methods: make([]method, methods), used: used}
}

var constructors = []func(*graph.Graph, int, []int32, *effort.Random, *effort.Meter) method{newWeighted, newPartial, newTabu}

// Run takes a turn, in which the method that has worked least goes next.
func (s *Search) Run(m *effort.Meter) effort.Verdict {
	const slice = 200_000
	for m.Spend(0) {
		i, before := slices.Index(s.used, slices.Min(s.used)), m.Total()
		if s.methods[i] == nil {
			m.Charge(20 * len(s.start))
			s.methods[i] = constructors[i](s.graph, s.k, largestClasses(s.start, s.k), s.random, m)
		}
		for next := s.methods[i]; m.Total() < before+slice && !m.Stopped(); m.Charge(next.move()) {
			if s.coloring = next.solved(); s.coloring != nil {
				return effort.Colored
			}
			if !m.Visit() {
				break
			}
		}
		s.used[i] += m.Total() - before
	}
	return effort.Paused
}

// Coloring returns what the search found.
func (s *Search) Coloring() []int32 { return s.coloring }

// largestClasses keeps the k most used colours of a colouring, and uncolours the other vertices.
func largestClasses(coloring []int32, k int) []int32 {
	size := make([]int, slices.Max(coloring)+1)
	for _, c := range coloring {
		size[c]++
	}
	colors := make([]int, len(size))
	for c := range colors {
		colors[c] = c
	}
	slices.SortStableFunc(colors, func(a, b int) int { return cmp.Compare(size[b], size[a]) })
	number := slices.Repeat([]int32{uncolored}, len(size))
	for i, c := range colors[:min(k, len(colors))] {
		number[c] = int32(i)
	}
	kept := make([]int32, len(coloring))
	for v, c := range coloring {
		kept[v] = number[c]
	}
	return kept
}
