package generators

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/colorbench/colorbench/graph"
)

var profileFamily = Family{
	Name: "profile", Summary: "random, with given size and extreme degrees, as rnd_*", Seeded: true,
	Parameters: []Parameter{whole("n", "vertices", 2, 1e4), whole("edges", "edges", 0, 1e6), whole("min_degree", "least degree", 0, 1e4), whole("max_degree", "greatest degree", 0, 1e4)},
	build: func(seed uint64, v values) (*graph.Graph, error) {
		return Profile{Vertices: v.int("n"), Edges: v.int("edges"), MinDegree: v.int("min_degree"), MaxDegree: v.int("max_degree")}.Graph(seed)
	},
}

const (
	maxDegreeDraws = 1000
	swapsPerEdge   = 20
)

// A Profile is what the paper's Table 2 says about a graph's size and degrees.
type Profile struct{ Vertices, Edges, MinDegree, MaxDegree int }

// Graph returns a random graph with exactly this profile. It draws degrees from
// a triangular distribution, realises them, and shuffles the result by edge swaps.
func (p Profile) Graph(seed uint64) (*graph.Graph, error) {
	others := p.Vertices - 2
	rest := 2*p.Edges - p.MinDegree - p.MaxDegree
	if others < 0 || p.MinDegree < 0 || p.MinDegree > p.MaxDegree || p.MaxDegree >= p.Vertices ||
		rest < others*p.MinDegree || rest > others*p.MaxDegree {
		return nil, fmt.Errorf("no graph has the profile %+v", p)
	}
	r := sizedRandom(seed, p.Vertices)
	for range maxDegreeDraws {
		if edges, ok := havelHakimi(p.drawDegrees(r)); ok {
			swapEdges(r, edges)
			return build(p.Vertices, edges), nil
		}
	}
	return nil, fmt.Errorf("found no graph with the profile %+v in %d draws", p, maxDegreeDraws)
}

// drawDegrees pins both extremes and the sum.
func (p Profile) drawDegrees(r *random) []int {
	degrees := make([]int, p.Vertices-2, p.Vertices)
	shortfall := 2*p.Edges - p.MinDegree - p.MaxDegree
	for v := range degrees {
		degrees[v] = triangular(r, p.MinDegree, (2*p.Edges+p.Vertices/2)/p.Vertices, p.MaxDegree)
		shortfall -= degrees[v]
	}
	for shortfall != 0 {
		v, step := r.below(len(degrees)), cmp.Compare(shortfall, 0)
		if d := degrees[v] + step; p.MinDegree <= d && d <= p.MaxDegree {
			degrees[v] = d
			shortfall -= step
		}
	}
	degrees = append(degrees, p.MinDegree, p.MaxDegree)
	shuffle(r, degrees)
	return degrees
}

// triangular draws from low to high by rejection, with a chance that falls linearly away from peak.
func triangular(r *random, low, peak, high int) int {
	for {
		x := low + r.below(high-low+1)
		height, full := x-low+1, peak-low+1
		if x > peak {
			height, full = high-x+1, high-peak+1
		}
		if r.below(full) < height {
			return x
		}
	}
}

// havelHakimi finds edges that give each vertex its degree, if any do. It uses up its argument.
func havelHakimi(needed []int) (edges []graph.Edge, ok bool) {
	open := make([]int, len(needed))
	for v := range open {
		open[v] = v
	}
	for len(open) > 0 {
		slices.SortFunc(open, func(u, v int) int { return cmp.Or(needed[v]-needed[u], u-v) })
		u := open[0]
		open = open[1:]
		if needed[u] > len(open) {
			return nil, false
		}
		for _, v := range open[:needed[u]] {
			if needed[v] == 0 {
				return nil, false
			}
			needed[v]--
			edges = append(edges, edge(u, v))
		}
	}
	return edges, true
}

// swapEdges turns random pairs a-b, c-d into a-d, c-b, which keeps every degree.
func swapEdges(r *random, edges []graph.Edge) {
	unordered := func(e graph.Edge) graph.Edge { return graph.Edge{U: min(e.U, e.V), V: max(e.U, e.V)} }
	present := make(map[graph.Edge]bool, len(edges))
	for _, e := range edges {
		present[unordered(e)] = true
	}
	for range swapsPerEdge * len(edges) {
		i, j := r.below(len(edges)), r.below(len(edges))
		ab, cd := edges[i], edges[j]
		if r.below(2) == 0 {
			cd.U, cd.V = cd.V, cd.U
		}
		ad, cb := unordered(graph.Edge{U: ab.U, V: cd.V}), unordered(graph.Edge{U: cd.U, V: ab.V})
		if ad.U == ad.V || cb.U == cb.V || present[ad] || present[cb] {
			continue
		}
		delete(present, unordered(ab))
		delete(present, unordered(cd))
		present[ad], present[cb] = true, true
		edges[i], edges[j] = ad, cb
	}
}
