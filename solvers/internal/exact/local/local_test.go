package local

import (
	"testing"

	"github.com/colorbench/colorbench/internal/testgraphs"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
)

func TestEachMethodReachesTheChromaticNumberAndNoLower(t *testing.T) {
	for seed := range uint64(100) {
		g := testgraphs.Random(seed, 12, 0.5)
		chromatic, start := testgraphs.Chromatic(g), []int32{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}
		for i, construct := range constructors {
			for k := chromatic - 1; k <= chromatic; k++ {
				search := construct(g, k, largestClasses(start, k), effort.NewRandom(seed), effort.NewMeter(t.Context(), 0))
				for moves := 0; moves < 5000 && search.solved() == nil; moves++ {
					search.move()
				}
				if found := search.solved(); (found != nil) != (k == chromatic) {
					t.Fatalf("seed %d, method %d, k = %d of %d: %v", seed, i, k, chromatic, found)
				} else if found != nil {
					var coloring []int
					for _, c := range found {
						coloring = append(coloring, int(c)+1)
					}
					testgraphs.RequireProper(t, g, coloring, k)
				}
			}
		}
	}
}
