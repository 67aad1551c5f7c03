package graph

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func mustNew(t *testing.T, vertices int, edges ...Edge) *Graph {
	t.Helper()
	g, err := New(vertices, edges)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestGraphMatchesAnAdjacencyMatrix(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for n := range int32(40) {
		var matrix [40][40]bool
		var listed, distinct []Edge
		for range r.Int32N(n*n + 1) {
			if u, v := r.Int32N(n), r.Int32N(n); u != v {
				matrix[u][v], matrix[v][u] = true, true
				listed = append(listed, Edge{u, v})
			}
		}
		g := mustNew(t, int(n), listed...)
		for u := range n {
			var neighbors []int32
			for v := range n {
				if g.Adjacent(int(u), int(v)) != matrix[u][v] {
					t.Fatalf("n = %d: Adjacent(%d, %d) is wrong", n, u, v)
				}
				if matrix[u][v] {
					neighbors = append(neighbors, v)
				}
				if matrix[u][v] && u < v {
					distinct = append(distinct, Edge{u, v})
				}
			}
			if got := g.Neighbors(int(u)); !slices.Equal(got, neighbors) || g.Degree(int(u)) != len(neighbors) {
				t.Fatalf("n = %d: vertex %d has neighbours %v, want %v", n, u, got, neighbors)
			}
		}
		if got := slices.Collect(g.AllEdges()); !slices.Equal(got, distinct) || g.Edges() != len(distinct) || g.Vertices() != int(n) {
			t.Fatalf("n = %d: edges are %v, want %v", n, got, distinct)
		}
	}
}

func TestNewRejectsBadInput(t *testing.T) {
	if _, err := New(-1, nil); err == nil {
		t.Error("accepted -1 vertices")
	}
	for _, e := range []Edge{{1, 1}, {-1, 0}, {0, 3}} {
		if _, err := New(3, []Edge{e}); err == nil {
			t.Errorf("accepted %v", e)
		}
	}
}

func TestStats(t *testing.T) {
	for g, want := range map[*Graph]Stats{
		mustNew(t, 0): {},
		mustNew(t, 1): {Vertices: 1},
		mustNew(t, 4, Edge{0, 1}, Edge{1, 2}, Edge{1, 3}): {Vertices: 4, Edges: 3, MinDegree: 1, AvgDegree: 1.5, MaxDegree: 3, Density: 0.5},
	} {
		if got := g.Stats(); got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}

// The values come from the documented encoding, hashed outside Go.
func TestFingerprintNeverChanges(t *testing.T) {
	var complete []Edge // long enough to be hashed in several chunks
	for u := range int32(200) {
		for v := range u {
			complete = append(complete, Edge{u, v})
		}
	}
	const small = "12dec527aa123473d02278b6a59565c1de2f721a1441a31d1f3c418920e93859"
	for g, want := range map[*Graph]string{
		mustNew(t, 5, Edge{0, 1}, Edge{0, 2}, Edge{1, 2}, Edge{2, 3}):             small,
		mustNew(t, 5, Edge{3, 2}, Edge{2, 1}, Edge{0, 2}, Edge{1, 0}, Edge{0, 1}): small,
		mustNew(t, 200, complete...):                                              "667e573b0d672fe1df644ba265cce4bebea5a654a0c181a38fb91598b37c64b3",
	} {
		if got := g.Fingerprint(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
