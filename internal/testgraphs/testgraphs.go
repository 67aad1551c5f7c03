// Package testgraphs gives tests their graphs, and checks that share no code
// with the solvers. It is outside the flow: only tests import it.
package testgraphs

import (
	"context"
	"errors"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/instances"
)

// Benchmark returns a DIMACS graph. The paper's three le450 graphs are rebuilt. Any other
// is read from the folder COLORBENCH_GRAPHS, and the test is skipped if it is not there.
func Benchmark(t testing.TB, name string) *graph.Graph {
	t.Helper()
	if entry, ok := instances.Lookup(name); ok && entry.Group == "benchmark" && !entry.Download {
		return load(entry)
	}
	dir := os.Getenv("COLORBENCH_GRAPHS")
	if dir == "" {
		t.Skipf("%s is not in the repository: set COLORBENCH_GRAPHS to a folder that holds it", name)
	}
	if _, err := os.Stat(dir); err != nil {
		t.Fatalf("COLORBENCH_GRAPHS: %v", err)
	}
	for _, extension := range []string{".col", ".col.gz"} {
		file, err := instances.ReadFile(filepath.Join(dir, name+extension), instances.ReadOptions{})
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
func Random(seed uint64, n int, p float64) *graph.Graph {
	if n == 0 {
		return withoutVertices()
	}
	return load(generated("gnp", map[string]float64{"n": float64(n), "p": min(p, 1)}, seed))
}

// Complete returns the graph on n vertices in which every pair is an edge.
func Complete(n int) *graph.Graph { return Random(1, n, 1) }

// Mycielski returns the triangle-free graph that needs order+1 colours.
func Mycielski(order int) *graph.Graph { return load(mycielski(order)) }

// ShuffledMycielski returns that graph with its vertices numbered at random.
func ShuffledMycielski(seed uint64, order int) *graph.Graph {
	return load(mycielski(order).Shuffled(seed))
}

func mycielski(order int) instances.Entry {
	return generated("mycielski", map[string]float64{"order": float64(order)}, 0)
}

func withoutVertices() *graph.Graph { return must(graph.New(0, nil)) }

func generated(family string, parameters map[string]float64, seed uint64) instances.Entry {
	return must(instances.Generate(family, parameters, seed))
}

func load(entry instances.Entry) *graph.Graph {
	return must(instances.Source{Offline: true}.Load(context.Background(), entry)).Graph
}

// must panics on an error, which only a fault in the calling test can produce.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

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
