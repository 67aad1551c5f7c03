package exact

import (
	"bytes"
	"flag"
	"fmt"
	"math/bits"
	"os/exec"
	"slices"
	"sync"
	"testing"

	"gonum.org/v1/gonum/graph/coloring"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/internal/cnf"
	"github.com/colorbench/colorbench/internal/gonumgraph"
	"github.com/colorbench/colorbench/internal/testgraphs"
	"github.com/colorbench/colorbench/solvers"
	"github.com/colorbench/colorbench/solvers/internal/exact/clique"
	"github.com/colorbench/colorbench/solvers/internal/exact/dsatur"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
	"github.com/colorbench/colorbench/solvers/internal/exact/learning"
	"github.com/colorbench/colorbench/solvers/internal/exact/local"
	"github.com/colorbench/colorbench/solvers/internal/exact/mycielski"
	"github.com/colorbench/colorbench/solvers/internal/exact/reduce"
)

var graphs = flag.Int("graphs", 150, "seeded graphs in each soundness test")

// A hardCase needs more colours than its largest clique has vertices, by brute force.
type hardCase struct {
	*graph.Graph
	seed             uint64
	chromatic, omega int
}

var hardCases = sync.OnceValue(func() (cases []hardCase) {
	for seed := uint64(0); len(cases) < *graphs; seed++ {
		g := testgraphs.Random(seed, 7+int(seed%8), 0.2+float64(seed%7)/10)
		if c := (hardCase{g, seed, testgraphs.Chromatic(g), largestClique(g)}); c.chromatic > c.omega {
			cases = append(cases, c)
		}
	}
	return cases
})

func largestClique(g *graph.Graph) (size int) {
	isClique := make([]bool, 1<<g.Vertices())
	isClique[0] = true
	for v := range g.Vertices() {
		neighbors := 0
		for _, u := range g.Neighbors(v) {
			neighbors |= 1 << u
		}
		for rest := range 1 << v {
			if isClique[rest] && rest&^neighbors == 0 {
				isClique[rest|1<<v], size = true, max(size, 1+bits.OnesCount(uint(rest)))
			}
		}
	}
	return size
}

func turn(t *testing.T, work int64) *effort.Meter {
	m := effort.NewMeter(t.Context(), 0)
	m.Begin(work)
	return m
}

func requireProper(t *testing.T, g *graph.Graph, fromZero []int32, k int) {
	t.Helper()
	var fromOne []int
	for _, c := range fromZero {
		fromOne = append(fromOne, int(c)+1)
	}
	testgraphs.RequireProper(t, g, fromOne, k)
}

func requireClique(t *testing.T, c hardCase, vertices []int32) {
	t.Helper()
	for i, v := range vertices {
		if slices.ContainsFunc(vertices[:i], func(u int32) bool { return !c.Adjacent(int(u), int(v)) }) {
			t.Fatalf("seed %d: %v is no clique", c.seed, vertices)
		}
	}
}

func maximumClique(t *testing.T, g *graph.Graph) []int32 {
	search := clique.NewSearch(g, 0, turn(t, 1e12))
	defer search.Close()
	search.Run(0)
	return search.Best()
}

func TestCliques(t *testing.T) {
	for _, c := range hardCases() {
		walk := clique.NewWalk(c.Graph, c.seed)
		walk.Run(turn(t, 500_000))
		for _, found := range [][]int32{maximumClique(t, c.Graph), walk.Best()} {
			if requireClique(t, c, found); len(found) != c.omega {
				t.Fatalf("seed %d: the clique %v, want %d vertices", c.seed, found, c.omega)
			}
		}
		requireClique(t, c, clique.Greedy(c.Graph, reduce.Degeneracy(c.Graph, turn(t, 0)), turn(t, 0)))
	}
}

func TestReductionsKeepColorability(t *testing.T) {
	var byDomination, byDegree int
	for _, c := range hardCases() {
		for k := 1; k <= c.chromatic+1; k++ {
			r := reduce.Core(c.Graph, k, turn(t, 0))
			if needed := testgraphs.Chromatic(r.Graph); max(needed, k) != max(c.chromatic, k) {
				t.Fatalf("seed %d, k = %d: the core needs %d colours, and the graph %d", c.seed, k, needed, c.chromatic)
			}
			core := []int32{}
			for _, color := range solve(t, solvers.Problem{Graph: r.Graph}).Coloring {
				core = append(core, int32(color-1))
			}
			requireProper(t, c.Graph, r.Extend(core, turn(t, 0)), max(c.chromatic, k))
			requireClique(t, c, r.Originals(r.Clique(maximumClique(t, c.Graph))))
			if stats := c.Stats(); stats.MinDegree < k {
				byDegree += c.Vertices() - r.Graph.Vertices()
			} else {
				byDomination += c.Vertices() - r.Graph.Vertices()
			}
		}
	}
	if byDomination == 0 || byDegree == 0 {
		t.Errorf("removed %d vertices by domination and %d by degree; both must be exercised", byDomination, byDegree)
	}
}

func TestMycielskiBound(t *testing.T) {
	bound := func(g *graph.Graph) int {
		search := mycielski.New(g, 1)
		search.Run(maximumClique(t, g), turn(t, 500_000))
		return search.Lower()
	}
	beyondCliques := 0
	for _, c := range hardCases() {
		if lower := bound(c.Graph); lower > c.chromatic {
			t.Fatalf("seed %d: the bound %d is above %d", c.seed, lower, c.chromatic)
		} else if lower > c.omega {
			beyondCliques++
		}
	}
	if beyondCliques < *graphs/4 {
		t.Errorf("only %d bounds pass the clique's", beyondCliques)
	}
	if lower := bound(testgraphs.ShuffledMycielski(1, 7)); lower != 8 {
		t.Errorf("the bound of a Mycielski graph of 8 colours is %d", lower)
	}
}

func TestUpperBounds(t *testing.T) {
	for _, c := range hardCases() {
		enough := c.Stats().MaxDegree + 1
		requireProper(t, c.Graph, dsatur.SmallestLast(c.Graph, reduce.Degeneracy(c.Graph, turn(t, 0)), turn(t, 0)), enough)
		requireProper(t, c.Graph, dsatur.Greedy(c.Graph, enough, turn(t, 0)), enough)
		start := make([]int32, c.Vertices())
		for v := range start {
			start[v] = int32(v)
		}
		search := local.New(c.Graph, c.chromatic, start, c.seed)
		if search.Run(turn(t, 1e8)) != effort.Colored {
			t.Fatalf("seed %d: local search found no colouring", c.seed)
		}
		requireProper(t, c.Graph, search.Coloring(), c.chromatic)
	}
}

// requireCompleteSearches has each search, alone, colour with the chromatic number and refute one fewer.
func requireCompleteSearches(t *testing.T, g *graph.Graph, seed uint64, chromatic int) {
	t.Helper()
	largest := maximumClique(t, g)
	for k := max(chromatic-1, 1); k <= chromatic; k++ {
		verify := func(name string, verdict effort.Verdict, coloring func() []int32) {
			if want := map[bool]effort.Verdict{true: effort.Colored, false: effort.Refuted}[k == chromatic]; verdict != want {
				t.Fatalf("seed %d, k = %d: %s gives verdict %d, want %d", seed, k, name, verdict, want)
			} else if verdict == effort.Colored {
				requireProper(t, g, coloring(), k)
			}
		}
		exhaustive := dsatur.NewExhaustive(g, k)
		verify("exhaustive search", exhaustive.Run(t.Context(), turn(t, 1e12)), exhaustive.Coloring)
		for _, size := range []int{0, len(largest) / 2, min(len(largest), k)} {
			if size < len(largest)/2 && k > 7 {
				continue // the pigeonhole principle would take too long
			}
			search, verdict := learning.New(g, k, largest[:size], seed), effort.Paused
			for verdict == effort.Paused {
				verdict = search.Run(turn(t, 10_000))
			}
			verify(fmt.Sprintf("clause learning with %d precoloured", size), verdict, search.Coloring)
		}
	}
}

func TestAgreesWithBruteForce(t *testing.T) {
	for _, c := range hardCases() {
		requireChromatic(t, c.Graph, c.seed, c.chromatic)
		requireCompleteSearches(t, c.Graph, c.seed, c.chromatic)
	}
}

func TestAgreesWithGonum(t *testing.T) {
	t.Parallel()
	for seed := range uint64(*graphs) {
		g := testgraphs.Random(seed, 15+int(seed%16), 0.1+float64(seed%7)/10)
		chromatic, _, err := coloring.DsaturExact(t.Context(), gonumgraph.Of(g))
		if err != nil {
			t.Fatal(err)
		}
		requireChromatic(t, g, seed, chromatic)
		requireCompleteSearches(t, g, seed, chromatic)
	}
}

// These graphs are large enough for restarts and for forgetting clauses.
func TestAgreesWithCadical(t *testing.T) {
	if _, err := exec.LookPath("cadical"); err != nil {
		t.Skip("cadical is not installed")
	}
	t.Parallel()
	for seed := range uint64(*graphs / 3) {
		n := 40 + int(seed%5)*15
		g := testgraphs.Random(seed, n, (5+float64(seed%7))/float64(n))
		chromatic := solve(t, solvers.Problem{Graph: g, Seed: seed}).Upper // whose colouring is checked
		var formula bytes.Buffer
		cnf.Write(&formula, g, chromatic-1)
		cadical := exec.Command("cadical", "-q")
		cadical.Stdin = &formula
		if output, _ := cadical.Output(); !bytes.Contains(output, []byte("s UNSATISFIABLE")) {
			t.Fatalf("seed %d: cadical does not refute %d colours: %s", seed, chromatic-1, output)
		}
		requireCompleteSearches(t, g, seed, chromatic)
	}
}
