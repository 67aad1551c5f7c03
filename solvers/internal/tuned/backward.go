package tuned

import (
	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/budget"
)

// backward is BT: vertices in descending order of degree, each checked against
// its coloured neighbours. One pass over those gives a word of free colours.
// Its memory is linear in the graph.
type backward struct {
	tally
	graph      *graph.Graph
	k          int
	restricted int

	order   []int32 // the vertex at each depth
	depthOf []int32
	// earlier[starts[d]:starts[d+1]] are the depths of the neighbours above depth d.
	// They are listed when the search first gets there.
	starts  []int
	earlier []int32

	levels    []level
	colorBits []uint64 // the colour at each depth, as a bit of its word
}

func newBackward(g *graph.Graph, k, restricted int, b *budget.Budget) *backward {
	n, maxDegree := g.Vertices(), g.Stats().MaxDegree
	s := &backward{tally: newTally(b, maxDegree, (maxDegree+1)*(1+min(k, maxDegree)/wordBits)), graph: g, k: k, restricted: restricted}
	s.order, s.depthOf = sortByDegree(g)
	s.starts = make([]int, 1, n+1)
	s.earlier = make([]int32, 0, g.Edges())
	s.levels = make([]level, n)
	s.colorBits = make([]uint64, n)
	return s
}

func (s *backward) run() bool {
	s.levels[0].begin(s.k, 0, s.restricted > 0)
	s.levels[0].untried = s.freeColors(0)
	return s.resume(0)
}

// resume searches on from the next untried colour at the given depth.
func (s *backward) resume(depth int) bool {
	defer s.settle()
	for depth >= 0 {
		l := element(s.levels, depth)
		if l.untried == 0 {
			if l.nextWord() {
				l.untried = s.freeColors(depth)
			} else {
				depth--
			}
			continue
		}
		if !s.visit(int(l.degree)) {
			return false
		}
		*element(s.colorBits, depth) = l.untried & -l.untried
		l.takeColor()
		if depth++; depth == len(s.levels) {
			return true
		}
		next := advanced(l, 1)
		next.begin(s.k, l.usedBelow(), depth < s.restricted)
		if next.limit > wordBits || next.used > wordBits || depth+1 == len(s.starts) {
			next.untried = s.freeColors(depth)
			continue
		}
		var taken uint64
		for i, end := *element(s.starts, depth), *element(s.starts, depth+1); i < end; i++ {
			taken |= *element(s.colorBits, int(*element(s.earlier, i)))
		}
		next.untried = ^taken << (uint(-next.limit) % wordBits) >> (uint(-next.limit) % wordBits)
	}
	return false
}

// freeColors returns the colours of a level's current word that no neighbour above it has.
func (s *backward) freeColors(depth int) uint64 {
	if depth+1 == len(s.starts) {
		s.listEarlier(depth)
	}
	l, earlier := &s.levels[depth], s.earlier[s.starts[depth]:s.starts[depth+1]]
	var taken uint64
	if colorBits := s.colorBits; l.base == 0 && l.used <= wordBits {
		for _, d := range earlier {
			taken |= colorBits[d]
		}
	} else {
		for _, d := range earlier {
			if s.levels[d].base == l.base {
				taken |= colorBits[d]
			}
		}
	}
	return lowBits(l.span()) &^ taken
}

func (s *backward) listEarlier(depth int) {
	neighbors := s.graph.Neighbors(int(s.order[depth]))
	s.levels[depth].degree = int32(len(neighbors))
	for _, u := range neighbors {
		if d := s.depthOf[u]; int(d) < depth {
			s.earlier = append(s.earlier, d)
		}
	}
	s.starts = append(s.starts, len(s.earlier))
}

func (s *backward) coloring() []int {
	coloring := make([]int, len(s.order))
	s.writeColoring(coloring)
	return coloring
}

func (s *backward) writeColoring(coloring []int) {
	for depth, v := range s.order {
		coloring[v] = s.levels[depth].color + 1
	}
}
