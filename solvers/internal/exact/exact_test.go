package exact

import (
	"context"
	"encoding/csv"
	"math/rand/v2"
	"os"
	"reflect"
	"strconv"
	"testing"
	"time"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/internal/testgraphs"
	"github.com/colorbench/colorbench/solvers"
)

func solve(t testing.TB, p solvers.Problem) solvers.Answer { return solveUntil(t.Context(), t, p) }

func solveUntil(ctx context.Context, t testing.TB, p solvers.Problem) solvers.Answer {
	t.Helper()
	a, err := Solver{}.Solve(ctx, p)
	if err == nil {
		err = Check(p, a)
	}
	if err != nil {
		t.Fatalf("%d vertices, k = %d, seed %d: %v", p.Graph.Vertices(), p.K, p.Seed, err)
	}
	return a
}

func requireChromatic(t *testing.T, g *graph.Graph, seed uint64, chromatic int) {
	t.Helper()
	if a := solve(t, solvers.Problem{Graph: g, Seed: seed}); a.Status != solvers.Optimal || a.Upper != chromatic {
		t.Fatalf("seed %d: %s with %d colours, want %d", seed, a.Status, a.Upper, chromatic)
	}
	for k := 1; k <= chromatic+1; k++ {
		if a := solve(t, solvers.Problem{Graph: g, K: k, Seed: seed}); a.Status == solvers.Unknown || (a.Status == solvers.Colorable) != (k >= chromatic) {
			t.Fatalf("seed %d: %s at k = %d, and the chromatic number is %d", seed, a.Status, k, chromatic)
		}
	}
}

func TestTinyGraphs(t *testing.T) {
	for seed := range uint64(300) {
		g := testgraphs.Random(seed, int(seed%7), float64(seed%5)/4)
		requireChromatic(t, g, seed, testgraphs.Chromatic(g))
	}
}

func TestThePapersGraphs(t *testing.T) {
	for name, chromatic := range map[string]int{"le450_5a": 5, "le450_15a": 15, "le450_25a": 25, "fpsol2.i.1": 65, "inithx.i.1": 54, "mulsol.i.3": 31, "zeroin.i.1": 49} {
		t.Run(name, func(t *testing.T) { requireChromatic(t, testgraphs.Benchmark(t, name), 0, chromatic) })
	}
}

func TestNoBoundContradictsThePublishedOnes(t *testing.T) {
	t.Parallel()
	file, _ := os.Open("../../../internal/dimacs/known.csv")
	defer file.Close()
	reader := csv.NewReader(file)
	reader.Comment = '#'
	rows, err := reader.ReadAll()
	if err != nil || len(rows) != 135 {
		t.Fatal(len(rows), err)
	}
	for _, row := range rows[1:] {
		t.Run(row[0], func(t *testing.T) {
			lower, _ := strconv.Atoi(row[3])
			upper, _ := strconv.Atoi(row[4])
			if a := solve(t, solvers.Problem{Graph: testgraphs.Benchmark(t, row[0]), NodeLimit: 20_000}); a.Lower > upper || a.Upper < lower {
				t.Errorf("%d to %d, and published %d to %d", a.Lower, a.Upper, lower, upper)
			}
		})
	}
}

func TestASeedFixesTheAnswerAndBoundsOnlyClose(t *testing.T) {
	lower, upper := 0, 1000
	p := solvers.Problem{Graph: testgraphs.Random(1, 150, 0.5), NodeLimit: 100_000, Seed: 7}
	first := solve(t, p)
	p.Progress = func(l, u int, proof string) {
		if l < lower || u > upper || proof == "" {
			t.Errorf("%d to %d (%s) after %d to %d", l, u, proof, lower, upper)
		} else if u > 0 {
			lower, upper = l, u
		}
	}
	if again := solve(t, p); !reflect.DeepEqual(first, again) || again.Status != solvers.Unknown || again.Lower != lower || again.Upper != upper {
		t.Errorf("%+v, then %+v, last announced %d to %d", first, again, lower, upper)
	}
}

// Extraction hands in what it has when it is stopped.
func TestTheAnswerHasTheLastBoundAnnounced(t *testing.T) {
	upper := 0
	p := solvers.Problem{Graph: testgraphs.Random(1, 610, 0.5), NodeLimit: 80_000, Progress: func(_, u int, _ string) { upper = u }}
	if a := solve(t, p); a.Upper != upper {
		t.Errorf("the answer has %d colours, but %d were announced", a.Upper, upper)
	}
}

func TestStoppingAnywhereGivesAValidAnswer(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for seed := range uint64(200) {
		g := testgraphs.Random(seed, 14, 0.5)
		p := solvers.Problem{Graph: g, NodeLimit: int64(1 + seed)}
		for _, a := range []solvers.Answer{solve(t, p), solveUntil(ended, t, p)} {
			if chromatic := testgraphs.Chromatic(g); a.Lower > chromatic {
				t.Fatalf("seed %d: the lower bound %d is above %d", seed, a.Lower, chromatic)
			}
		}
	}
}

// BenchmarkStopping reports the longest delay from a deadline to the answer, over deadlines in every phase.
func BenchmarkStopping(b *testing.B) {
	random, edges := rand.New(rand.NewPCG(1, 2)), make([]graph.Edge, 5_000_000)
	for i := range edges {
		u := random.Int32N(1_000_000)
		edges[i] = graph.Edge{U: u, V: (u + 1 + random.Int32N(999_999)) % 1_000_000}
	}
	million, _ := graph.New(1_000_000, edges)
	for name, g := range map[string]*graph.Graph{"sparse-million": million, "dense-2000": testgraphs.Random(1, 2000, 0.5), "sparse-50000": testgraphs.Random(1, 50_000, 0.0004)} {
		b.Run(name, func(b *testing.B) {
			var worst time.Duration
			for b.Loop() {
				for limit := time.Millisecond; limit < 2*time.Second; limit += limit {
					ctx, cancel := context.WithTimeout(b.Context(), limit)
					started := time.Now()
					Solver{}.Solve(ctx, solvers.Problem{Graph: g})
					worst = max(worst, time.Since(started)-limit)
					cancel()
				}
			}
			b.ReportMetric(worst.Seconds()*1000, "worst-delay-ms")
		})
	}
}

// Check is set in check_test.go.
var Check func(solvers.Problem, solvers.Answer) error
