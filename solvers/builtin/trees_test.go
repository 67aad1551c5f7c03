package builtin

import (
	"math"
	"reflect"
	"testing"

	"github.com/colorbench/colorbench/internal/testgraphs"
	"github.com/colorbench/colorbench/solvers"
	"github.com/colorbench/colorbench/solvers/internal/variant"
)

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
			if seed%2 == 0 {
				g = testgraphs.Jumbled(1, g)
			}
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
			g := testgraphs.Jumbled(1, testgraphs.Random(uint64(seed), n, density))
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
