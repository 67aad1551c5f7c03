package exact

import (
	"fmt"
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/internal/colors"
	"github.com/colorbench/colorbench/solvers/internal/exact/reduce"
)

// bounds are what the techniques know together. The techniques work on the core:
// a subgraph, so its lower bounds hold for the graph, whose colourings extend.
type bounds struct {
	lower    int
	proof    string
	clique   []int32
	oddCycle []int32
	weights  []int64 // on the whole graph
	weighed  int     // the lower bound that they prove

	upper    int // 0 until there is a colouring
	coloring []int32

	core       *graph.Graph
	reductions []*reduce.Reduction // from the graph to the core
	reducedFor int
	coreClique []int32
}

// open returns the least and the greatest number of colours that still needs deciding.
func (s *portfolio) open() (least, greatest int) {
	if k := s.problem.K; k > 0 {
		return k, k
	}
	return s.lower, s.upper - 1
}

// belowUpperBound is where local search descends. If one k is asked for and proves hard, it descends too:
// that may lead to a colouring with k, or to one whose classes refute it.
func (s *portfolio) belowUpperBound() int {
	const easyWork = 20e6
	if k := s.problem.K; k > 0 && s.meter.Total() < easyWork {
		return k
	}
	return s.upper - 1
}

func (s *portfolio) settled() bool {
	if k := s.problem.K; k > 0 {
		return s.lower > k || s.coloring != nil && s.upper <= k
	}
	return s.coloring != nil && s.upper <= s.lower
}

func (s *portfolio) raise(lower int, proof string) {
	if lower > s.lower {
		s.lower, s.proof = lower, proof
		s.announce()
	}
}

func (s *portfolio) offerClique(ofCore []int32) {
	if len(ofCore) > len(s.coreClique) {
		s.coreClique = ofCore
	}
	if len(ofCore) <= len(s.clique) {
		return
	}
	s.clique = slices.Clone(ofCore)
	for _, r := range slices.Backward(s.reductions) {
		s.clique = r.Originals(s.clique)
	}
	slices.Sort(s.clique)
	proof := fmt.Sprintf("a clique of size %d", len(s.clique))
	if len(s.clique) == s.lower {
		s.proof = proof // which anyone can check
	}
	s.raise(len(s.clique), proof)
}

// offerColoring takes a colouring of the core, or nil from a technique that was stopped.
func (s *portfolio) offerColoring(coloring []int32) {
	for _, r := range slices.Backward(s.reductions) {
		if coloring != nil {
			coloring = r.Extend(coloring, s.meter)
		}
	}
	if coloring == nil {
		return
	}
	if coloring, used := colors.ByFirstUse(coloring, 0); s.coloring == nil || used < s.upper {
		s.coloring, s.upper = coloring, used
		s.announce()
	}
}

func (s *portfolio) coreColoring() []int32 {
	coloring := s.coloring
	for _, r := range s.reductions {
		coloring = r.Restrict(coloring)
	}
	coloring, _ = colors.ByFirstUse(coloring, 0)
	return coloring
}

func (s *portfolio) announce() {
	if s.problem.Progress != nil {
		s.problem.Progress(s.lower, s.upper, s.proof)
	}
}
