// Package testgraphs gives tests their graphs, and checks that share no code
// with the solvers. It is outside the flow: only tests import it.
package testgraphs

import (
	"errors"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/internal/instances/generate"
	"github.com/colorbench/colorbench/internal/instances/graphio"
)

var rebuilt = map[string]generate.Leighton{
	"le450_5a":  generate.Le450x5a,
	"le450_15a": generate.Le450x15a,
	"le450_25a": generate.Le450x25a,
}

// Benchmark returns a DIMACS graph. The paper's three le450 graphs are rebuilt. Any other
// is read from the folder COLORBENCH_GRAPHS, and the test is skipped if it is not there.
func Benchmark(t testing.TB, name string) *graph.Graph {
	t.Helper()
	if recipe, ok := rebuilt[name]; ok {
		return recipe.Graph()
	}
	dir := os.Getenv("COLORBENCH_GRAPHS")
	if dir == "" {
		t.Skipf("%s is not in the repository: set COLORBENCH_GRAPHS to a folder that holds it", name)
	}
	if _, err := os.Stat(dir); err != nil {
		t.Fatalf("COLORBENCH_GRAPHS: %v", err)
	}
	for _, extension := range []string{".col", ".col.gz"} {
		file, err := graphio.ReadFile(filepath.Join(dir, name+extension))
		if err == nil {
			return file.Graph
		}
		if !errors.Is(err, fs.ErrNotExist) {
			t.Fatal(err)
		}
	}
	t.Skipf("COLORBENCH_GRAPHS holds neither %[1]s.col nor %[1]s.col.gz", name)
	return nil
}

// Random returns a seeded graph on n vertices in which each pair is an edge with probability p.
func Random(seed uint64, n int, p float64) *graph.Graph { return generate.GNP(seed, n, p) }

// JumbledEdges lists g's edges in a seeded random order and direction, with a third of them twice.
func JumbledEdges(seed uint64, g *graph.Graph) []graph.Edge {
	r := rand.New(rand.NewPCG(seed, 0))
	edges := slices.Collect(g.AllEdges())
	for range g.Edges() / 3 {
		edges = append(edges, edges[r.IntN(g.Edges())])
	}
	r.Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
	for i, e := range edges {
		if r.IntN(2) == 0 {
			edges[i] = graph.Edge{U: e.V, V: e.U}
		}
	}
	return edges
}

// Jumbled returns g with its edges as JumbledEdges lists them.
func Jumbled(seed uint64, g *graph.Graph) *graph.Graph {
	jumbled, _ := graph.New(g.Vertices(), JumbledEdges(seed, g)) // they are g's edges
	return jumbled
}

// Chromatic finds the chromatic number by brute force. It suits up to about 14 vertices.
func Chromatic(g *graph.Graph) int {
	k := 0
	for !canExtend(g, make([]int, 0, g.Vertices()), 0, k) {
		k++
	}
	return k
}

// canExtend tries every partition of the remaining vertices into at most k independent sets.
func canExtend(g *graph.Graph, coloring []int, used, k int) bool {
	v := len(coloring)
	if v == g.Vertices() {
		return true
	}
	for color := 1; color <= min(used+1, k); color++ {
		free := true
		for u := range v {
			free = free && (coloring[u] != color || !g.Adjacent(u, v))
		}
		if free && canExtend(g, append(coloring, color), max(used, color), k) {
			return true
		}
	}
	return false
}

// RequireProper fails the test unless coloring gives each vertex a colour from 1 to k
// that none of its neighbours has.
func RequireProper(t testing.TB, g *graph.Graph, coloring []int, k int) {
	t.Helper()
	if len(coloring) != g.Vertices() {
		t.Fatalf("the colouring has %d entries for %d vertices", len(coloring), g.Vertices())
	}
	for v, color := range coloring {
		if color < 1 || color > k {
			t.Fatalf("vertex %d has colour %d, outside 1 to %d", v, color, k)
		}
	}
	for e := range g.AllEdges() {
		if coloring[e.U] == coloring[e.V] {
			t.Fatalf("neighbours %d and %d both have colour %d", e.U, e.V, coloring[e.U])
		}
	}
}
