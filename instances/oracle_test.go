package instances_test

import (
	"math/bits"
	"slices"
	"testing"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/instances/internal/generators"
	"github.com/colorbench/colorbench/internal/testgraphs"
)

// chromatic is a plain exact DSATUR that shares nothing with the project's solvers.
func chromatic(g *graph.Graph) int {
	k := 0
	for !extends(g, make([]int, g.Vertices()), 0, k) {
		k++
	}
	return k
}

func extends(g *graph.Graph, coloring []int, used, k int) bool {
	next, bestScore, forbidden := -1, -1, uint64(0)
	for v, color := range coloring {
		if color != 0 {
			continue
		}
		seen := uint64(1)
		for _, u := range g.Neighbors(v) {
			seen |= 1 << coloring[u]
		}
		if score := bits.OnesCount64(seen)*g.Vertices() + g.Degree(v); score > bestScore {
			next, bestScore, forbidden = v, score, seen
		}
	}
	if next < 0 {
		return true
	}
	for color := 1; color <= min(used+1, k); color++ {
		coloring[next] = color
		if forbidden>>color&1 == 0 && extends(g, coloring, max(used, color), k) {
			return true
		}
	}
	coloring[next] = 0
	return false
}

// isPlanar is the path-addition test of Demoucron, Malgrange and Pertuiset. It sees only the edges.
func isPlanar(vertices int, edges []graph.Edge) bool {
	if len(edges) < 9 {
		return true
	}
	if len(edges) > 3*vertices-6 {
		return false
	}
	// The drawing starts as one edge, with a single face that runs along both its sides.
	drawn := make([]bool, vertices)
	drawn[edges[0].U], drawn[edges[0].V] = true, true
	faces := [][]int32{{edges[0].U, edges[0].V}}
	for rest := edges[1:]; ; {
		facesAt := make([][]int, vertices)
		for i, face := range faces {
			for _, v := range face {
				facesAt[v] = append(facesAt[v], i)
			}
		}
		var tightest fragment
		var choices []int
		all := fragments(rest, drawn)
		rest = nil
		for _, f := range all {
			if len(f.contacts) < 2 { // it hangs by one vertex at most, so it can be drawn on its own
				if !isPlanar(vertices, f.edges) {
					return false
				}
				continue
			}
			rest = append(rest, f.edges...)
			fitting := slices.Clone(facesAt[f.contacts[0]])
			for _, v := range f.contacts[1:] {
				fitting = slices.DeleteFunc(fitting, func(i int) bool { return !slices.Contains(facesAt[v], i) })
			}
			if len(fitting) == 0 {
				return false
			}
			if choices == nil || len(fitting) < len(choices) {
				tightest, choices = f, fitting
			}
		}
		if choices == nil {
			return true
		}
		path := tightest.path(drawn)
		for _, v := range path {
			drawn[v] = true
		}
		rest = slices.DeleteFunc(rest, func(e graph.Edge) bool {
			i := slices.Index(path, e.U)
			return i > 0 && path[i-1] == e.V || i >= 0 && i+1 < len(path) && path[i+1] == e.V
		})
		face := faces[choices[0]]
		start := slices.Index(face, path[0])
		face = slices.Concat(face[start:], face[:start])
		end := slices.Index(face, path[len(path)-1])
		faces[choices[0]] = slices.Concat(path, face[end+1:])
		slices.Reverse(path)
		faces = append(faces, slices.Concat(path, face[1:end]))
	}
}

// A fragment is a set of undrawn edges that undrawn vertices hold together.
type fragment struct {
	edges    []graph.Edge
	contacts []int32 // its drawn vertices
}

func fragments(edges []graph.Edge, drawn []bool) (all []fragment) {
	incident := make([][]int, len(drawn))
	for i, e := range edges {
		incident[e.U], incident[e.V] = append(incident[e.U], i), append(incident[e.V], i)
	}
	taken := make([]bool, len(edges))
	for first := range edges {
		var f fragment
		for queue := []int{first}; len(queue) > 0; queue = queue[1:] {
			if taken[queue[0]] {
				continue
			}
			e := edges[queue[0]]
			taken[queue[0]], f.edges = true, append(f.edges, e)
			for _, v := range []int32{e.U, e.V} {
				if !drawn[v] {
					queue, incident[v] = append(queue, incident[v]...), nil
				} else if !slices.Contains(f.contacts, v) {
					f.contacts = append(f.contacts, v)
				}
			}
		}
		if f.edges != nil {
			all = append(all, f)
		}
	}
	return all
}

// path leads through the fragment from one contact to another.
func (f fragment) path(drawn []bool) []int32 {
	paths := map[int32][]int32{f.contacts[0]: {f.contacts[0]}}
	for {
		for _, e := range f.edges {
			for _, step := range []graph.Edge{e, {U: e.V, V: e.U}} {
				if paths[step.U] != nil && paths[step.V] == nil {
					paths[step.V] = append(slices.Clone(paths[step.U]), step.V)
					if drawn[step.V] {
						return paths[step.V]
					}
				}
			}
		}
	}
}

func TestChromaticOracleMatchesBruteForce(t *testing.T) {
	for seed := range uint64(100) {
		g := testgraphs.Random(seed, 11, float64(seed)/100)
		if got, want := chromatic(g), testgraphs.Chromatic(g); got != want {
			t.Errorf("seed %d: chromatic number %d, want %d", seed, got, want)
		}
	}
}

func TestPlanarityOracleCountsPlanarGraphs(t *testing.T) {
	pairs := slices.Collect(generators.Complete(6).AllEdges())
	count := 0
	for subset := range 1 << len(pairs) {
		var edges []graph.Edge
		for i, e := range pairs {
			if subset>>i&1 == 1 {
				edges = append(edges, e)
			}
		}
		if isPlanar(6, edges) {
			count++
		}
	}
	if want := 32071; count != want { // labelled planar graphs on six vertices
		t.Errorf("counted %d planar graphs, want %d", count, want)
	}
}
