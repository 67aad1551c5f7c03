package tuned

import "github.com/colorbench/colorbench/graph"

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
