package generators

import "github.com/colorbench/colorbench/graph"

// Shuffled returns g with its vertices numbered at random, which shows whether a result depends on the numbering.
// Vertex v of g becomes number[v].
func Shuffled(seed uint64, g *graph.Graph) (shuffled *graph.Graph, number []int32) {
	number = make([]int32, g.Vertices())
	for v := range number {
		number[v] = int32(v)
	}
	shuffle(sizedRandom(seed, len(number)), number)
	edges := make([]graph.Edge, 0, g.Edges())
	for e := range g.AllEdges() {
		edges = append(edges, graph.Edge{U: number[e.U], V: number[e.V]})
	}
	shuffled, _ = graph.New(len(number), edges) // renumbering keeps every edge valid
	return shuffled.Ascending(), number
}
