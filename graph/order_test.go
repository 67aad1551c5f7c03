package graph

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestEdgesAreListedWhereTheyFirstAppear(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for trial := range int32(2000) {
		n := 2 + trial%9
		var given, want []Edge
		neighbors := make([][]int32, n)
		for range r.Int32N(n * n) {
			u, v := r.Int32N(n), r.Int32N(n)
			if u == v {
				continue
			}
			if given = append(given, Edge{u, v}); !slices.Contains(neighbors[u], v) {
				want = append(want, Edge{min(u, v), max(u, v)})
				neighbors[u], neighbors[v] = append(neighbors[u], v), append(neighbors[v], u)
			}
		}
		g := mustNew(t, int(n), given...)
		if got := slices.Collect(g.ListedEdges()); !slices.Equal(got, want) {
			t.Fatalf("%v is listed as %v, want %v", given, got, want)
		}
		sorted := g.Ascending()
		for v := range int(n) {
			if !slices.Equal(g.ListedNeighbors(v), neighbors[v]) || !slices.Equal(sorted.ListedNeighbors(v), g.Neighbors(v)) {
				t.Fatalf("%v: vertex %d lists %v, and %v when ascending", given, v, g.ListedNeighbors(v), sorted.ListedNeighbors(v))
			}
		}
		ascending := slices.Equal(want, slices.Collect(g.AllEdges()))
		if (g.OrderFingerprint() == "") != ascending || sorted.OrderFingerprint() != "" || sorted.Fingerprint() != g.Fingerprint() {
			t.Fatalf("%v has the order fingerprint %q", given, g.OrderFingerprint())
		}
	}
}

func TestAnAscendingOrderTakesNoMemory(t *testing.T) {
	g := mustNew(t, 3, Edge{0, 1}, Edge{0, 2}, Edge{1, 0}, Edge{2, 1}, Edge{2, 0})
	if g.listedEdges != nil || &g.listed[0] != &g.neighbors[0] {
		t.Error("the order is stored")
	}
}

// The value comes from the documented encoding, hashed outside Go.
func TestOrderFingerprintNeverChanges(t *testing.T) {
	const want = "9ab0b4c4040051a70062db77fdbc8efd573df3ce2c7320594cd1e306d13e56a0"
	if got := mustNew(t, 4, Edge{3, 2}, Edge{0, 1}, Edge{2, 3}, Edge{1, 2}).OrderFingerprint(); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
