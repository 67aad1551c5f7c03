package registry

import (
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"reflect"
	"strconv"
	"testing"

	"github.com/colorbench/colorbench/internal/solvers/variant"
	"github.com/colorbench/colorbench/internal/testgraphs"
	"github.com/colorbench/colorbench/solvers"
)

// The counts come from a separate implementation, in C++.
func TestExpectedNodes(t *testing.T) {
	file, err := os.Open("testdata/nodes.csv")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	byGraph := map[string][][]string{}
	for _, row := range rows[1:] {
		byGraph[row[0]] = append(byGraph[row[0]], row)
	}
	verdicts := map[solvers.Status]string{solvers.Colorable: "Y", solvers.Uncolorable: "N"}
	for name, rows := range byGraph {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			g := testgraphs.Benchmark(t, name)
			for _, row := range rows {
				k, err := strconv.Atoi(row[1])
				if err != nil {
					t.Fatal(err)
				}
				for _, e := range engines {
					a := solve(t, Spec{row[2], e.name, row[3]}, solvers.Problem{Graph: g, K: k, NodeLimit: 1e6})
					if verdicts[a.Status] != row[4] || fmt.Sprint(a.Nodes) != row[5] {
						t.Errorf("%s: %s after %d nodes, want %v", e.name, a.Status, a.Nodes, row)
					}
				}
			}
		})
	}
}

func requireEnginesAgree(t *testing.T, p solvers.Problem) {
	t.Helper()
	for _, s := range paperSolvers("classic", p.K, variant.Symmetries...) {
		classic, tuned := solve(t, s, p), solve(t, Spec{s.Name, "tuned", s.Symmetry}, p)
		if !reflect.DeepEqual(classic, tuned) {
			t.Errorf("%s, symmetry %s, %+v, k = %d, limit %d:\nclassic %v\ntuned   %v",
				s.Name, s.Symmetry, p.Graph.Stats(), p.K, p.NodeLimit, classic, tuned)
		}
	}
}

func TestEnginesWalkTheSameTree(t *testing.T) {
	t.Parallel()
	for seed, n := range []int{20, 40, 63, 64, 65, 127, 128, 129} {
		for _, density := range []float64{0.06, 0.3, 0.97} {
			g := testgraphs.Random(uint64(seed), n, density)
			greedy := solve(t, Spec{"Brown", "classic", ""}, solvers.Problem{Graph: g, NodeLimit: int64(n)}).Upper
			for _, k := range []int{1, 3, max(1, greedy-2), max(1, greedy-1), greedy, 64, 65, 503} {
				requireEnginesAgree(t, solvers.Problem{Graph: g, K: k, NodeLimit: 400})
			}
		}
	}
}

func TestEnginesOptimizeAlike(t *testing.T) {
	t.Parallel()
	for seed, n := range []int{0, 1, 12, 25, 35, 64, 65, 129} {
		for _, density := range []float64{0.08, 0.5} {
			g := testgraphs.Random(uint64(seed), n, density)
			for _, limit := range []int64{1, int64(n) + 1, 3000} {
				requireEnginesAgree(t, solvers.Problem{Graph: g, StartK: 4 * (seed % 2), NodeLimit: limit})
			}
		}
	}
}

func TestAgainstBruteForce(t *testing.T) {
	t.Parallel()
	for seed := range 120 {
		n := seed % 10
		g := testgraphs.Random(uint64(seed), n, float64(seed%7+1)/8)
		chromatic := testgraphs.Chromatic(g)
		for _, k := range []int{1, max(1, chromatic-1), max(1, chromatic), n + 1, math.MaxInt} {
			for _, s := range onBothEngines(k, variant.Symmetries...) {
				a := solve(t, s, solvers.Problem{Graph: g, K: k})
				if a.Status == solvers.Unknown || (a.Status == solvers.Colorable) != (k >= chromatic) {
					t.Errorf("%v, seed %d: k = %d is %s, but the chromatic number is %d", s, seed, k, a.Status, chromatic)
				}
			}
		}
		for _, s := range onBothEngines(0, variant.Symmetries...) {
			a := solve(t, s, solvers.Problem{Graph: g, StartK: seed % 4})
			if a.Status != solvers.Optimal || a.Upper != chromatic {
				t.Errorf("%v, seed %d: %+v, but the chromatic number is %d", s, seed, a, chromatic)
			}
		}
	}
}
