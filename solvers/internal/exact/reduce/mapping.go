package reduce

import (
	"slices"

	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
)

// Extend colours the whole graph from a colouring of what remains, with no
// colour above both that one's highest and the k-th. It returns nil if the meter stops.
func (r *Reduction) Extend(coloring []int32, m *effort.Meter) []int32 {
	if r.original == nil {
		return coloring
	}
	whole := slices.Repeat([]int32{-1}, r.from.Vertices())
	for v, original := range r.original {
		whole[original] = coloring[v]
	}
	takenAt := make([]int, r.from.Stats().MaxDegree+1)
	for i, gone := range slices.Backward(r.removals) {
		if gone.twin >= 0 {
			whole[gone.vertex] = whole[gone.twin]
			continue
		}
		neighbors := r.from.Neighbors(int(gone.vertex))
		if !m.Charge(AccessCost(r.from) * (1 + len(neighbors))) {
			return nil
		}
		for _, u := range neighbors {
			if c := int(whole[u]); c >= 0 && c < len(takenAt) {
				takenAt[c] = i + 1
			}
		}
		whole[gone.vertex] = int32(slices.IndexFunc(takenAt, func(at int) bool { return at != i+1 }))
	}
	return whole
}

// Restrict returns the part of a whole colouring that falls on the vertices that remain.
func (r *Reduction) Restrict(whole []int32) []int32 {
	if r.original == nil {
		return whole
	}
	part := make([]int32, len(r.original))
	for v, original := range r.original {
		part[v] = whole[original]
	}
	return part
}

// Originals returns the whole graph's numbers for vertices that remain.
func (r *Reduction) Originals(vertices []int32) []int32 {
	originals := slices.Clone(vertices)
	for i := 0; r.original != nil && i < len(vertices); i++ {
		originals[i] = r.original[vertices[i]]
	}
	return originals
}

// Clique returns what remains of a clique, with each dominated vertex replaced by its twin.
func (r *Reduction) Clique(clique []int32) []int32 {
	if r.original == nil {
		return clique
	}
	members := map[int32]bool{}
	for _, v := range clique {
		members[v] = true
	}
	for _, gone := range r.removals {
		if members[gone.vertex] && gone.twin >= 0 {
			members[gone.twin] = true
		}
	}
	var remaining []int32
	for v, original := range r.original {
		if members[original] {
			remaining = append(remaining, int32(v))
		}
	}
	return remaining
}
