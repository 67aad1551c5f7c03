package tuned

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/variant"
)

// A numbering renumbers the vertices so that, of two which tie on the first key
// and have never been changed, the higher number is chosen. Isolated vertices come
// last, in their order of choice, and take no room in the sets.
type numbering struct {
	graph    *graph.Graph
	linked   int     // the number of vertices with neighbours
	original []int32 // the graph's number for each of ours
	ours     []int32 // our number for each of the graph's linked vertices
	// lowestPeer is, for each linked vertex, the lowest one that ties with it on the second key.
	lowestPeer []int32
	degrees    []int32
	byDegree   bool
	ascending  bool // every vertex lists its neighbours in ascending order
}

func newNumbering(g *graph.Graph, ordering variant.Ordering) *numbering {
	n := g.Vertices()
	ids := &numbering{graph: g, original: make([]int32, 0, n), ours: make([]int32, n), lowestPeer: make([]int32, n), degrees: make([]int32, n)}
	ids.byDegree = ordering == variant.SmallestDomainThenDegree || ordering == variant.MostColoredNeighborsThenDegree
	if ids.byDegree {
		order, _ := sortByDegree(g)
		for _, v := range slices.Backward(order) {
			ids.addIfLinked(int(v))
		}
		for v := 1; v < ids.linked; v++ {
			ids.lowestPeer[v] = int32(v)
			if ids.degree(v) == ids.degree(v-1) {
				ids.lowestPeer[v] = ids.lowestPeer[v-1]
			}
		}
	} else {
		for v := n - 1; v >= 0; v-- {
			ids.addIfLinked(v)
		}
	}
	ids.ascending = true
	for v := range n {
		if g.Degree(v) == 0 {
			ids.original = append(ids.original, int32(v))
		} else if &g.ListedNeighbors(v)[0] != &g.Neighbors(v)[0] { // the graph shares equal lists
			ids.ascending = false
		}
	}
	return ids
}

func (ids *numbering) addIfLinked(v int) {
	if ids.graph.Degree(v) > 0 {
		ids.ours[v] = int32(ids.linked)
		ids.original = append(ids.original, int32(v))
		ids.degrees[ids.linked] = int32(ids.graph.Degree(v))
		ids.linked++
	}
}

func (ids *numbering) degree(v int) int { return int(ids.degrees[v]) }

// hub returns the vertex that comes first by degree alone.
func (ids *numbering) hub() int {
	hub := 0
	for v := range ids.linked {
		if ids.degree(v) >= ids.degree(hub) {
			hub = v
		}
	}
	return hub
}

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
