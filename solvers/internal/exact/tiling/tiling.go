// Package tiling decides k colours where no stable set has more than n / k vertices. Every
// class must then be a largest stable set, and a colouring is an exact cover by those.
package tiling

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
	"github.com/colorbench/colorbench/solvers/internal/exact/stable"
)

// maxTiles bounds the memory.
const maxTiles = 200_000

type tile struct {
	members []int32
	set     stable.Set
}

type search struct {
	routine  *effort.Routine
	k        int32
	coloring []int32 // -1 while uncovered
}

// Decide returns Paused if the method does not apply to the graph and k, or if the routine is closed.
// It refutes by counting if no stable set has even n / k vertices.
func Decide(g *graph.Graph, k int, r *effort.Routine) (verdict effort.Verdict, coloring []int32, byCounting bool) {
	n := g.Vertices()
	if n%k != 0 {
		return effort.Paused, nil, false
	}
	rows, ones, size := stable.From(g), slices.Repeat([]int64{1}, n), int64(n/k)
	if !stable.Heavier(rows, ones, size, r, func([]int32) bool { return false }) {
		return effort.Paused, nil, false
	}
	var tiles []*tile
	if !stable.Heavier(rows, ones, size-1, r, func(members []int32) bool {
		t := &tile{members, stable.NewSet(n)}
		for _, v := range members {
			t.set.Add(v)
		}
		tiles = append(tiles, t)
		return len(tiles) < maxTiles && r.Work(200)
	}) {
		return effort.Paused, nil, false
	}
	s := &search{routine: r, k: int32(k), coloring: slices.Repeat([]int32{-1}, n)}
	return s.place(0, tiles), s.coloring, len(tiles) == 0
}

// place covers the vertex that the fewest tiles fit, with each of them in turn.
func (s *search) place(color int32, tiles []*tile) effort.Verdict {
	if color == s.k {
		return effort.Colored
	}
	fitting := make([]int, len(s.coloring))
	for _, t := range tiles {
		for _, v := range t.members {
			fitting[v]++
		}
	}
	rarest := slices.Index(s.coloring, -1)
	for v, count := range fitting {
		if s.coloring[v] < 0 && count < fitting[rarest] {
			rarest = v
		}
	}
	var rest []*tile
	for _, t := range tiles {
		if fitting[rarest] == 0 {
			break
		} else if !t.set.Has(int32(rarest)) {
			continue
		}
		rest = rest[:0]
		for _, other := range tiles {
			if !other.set.Meets(t.set) {
				rest = append(rest, other)
			}
		}
		if !s.routine.Visit() || !s.routine.Work(3*len(tiles)+len(rest)*len(t.members)+3*len(s.coloring)) {
			return effort.Paused
		}
		s.paint(t, color)
		if verdict := s.place(color+1, rest); verdict != effort.Refuted {
			return verdict
		}
		s.paint(t, -1)
	}
	return effort.Refuted
}

func (s *search) paint(t *tile, color int32) {
	for _, v := range t.members {
		s.coloring[v] = color
	}
}
