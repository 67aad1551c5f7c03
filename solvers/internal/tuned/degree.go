package tuned

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
)

// sortByDegree is a counting sort by descending degree, with ties to the lower
// number. It also returns each vertex's place in the result.
func sortByDegree(g *graph.Graph) (order, place []int32) {
	n, maxDegree := g.Vertices(), g.Stats().MaxDegree
	key := func(v int) int { return maxDegree - g.Degree(v) }
	next := make([]int32, maxDegree+2)
	for v := range n {
		next[key(v)+1]++
	}
	for i := range maxDegree {
		next[i+1] += next[i]
	}
	order, place = make([]int32, n), make([]int32, n)
	for v := range n {
		place[v] = next[key(v)]
		order[place[v]] = int32(v)
		next[key(v)]++
	}
	return order, place
}

// rankDegrees gives each degree, up to the highest, the number of distinct degrees above it.
func rankDegrees(g *graph.Graph) (ranks []int32, distinct int) {
	ranks = make([]int32, g.Stats().MaxDegree+1)
	for v := range g.Vertices() {
		ranks[g.Degree(v)] = 1
	}
	for degree, occurs := range slices.Backward(ranks) {
		ranks[degree] = int32(distinct)
		distinct += int(occurs)
	}
	return ranks, distinct
}

// highestDegree returns the first vertex of the highest degree.
func highestDegree(g *graph.Graph) (hub int) {
	for v := range g.Vertices() {
		if g.Degree(v) > g.Degree(hub) {
			hub = v
		}
	}
	return hub
}
