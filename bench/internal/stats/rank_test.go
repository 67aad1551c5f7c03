package stats

import (
	"math"
	"testing"
)

func TestSpearmanWithTies(t *testing.T) {
	// The ranks are 1, 2.5, 2.5, 4 and 1, 3, 2, 4.
	if got, want := Spearman([]float64{1, 5, 5, 90}, []float64{2, 7, 3, 8}), 4.5/math.Sqrt(4.5*5); math.Abs(got-want) > 1e-12 {
		t.Errorf("got %v, want %v", got, want)
	}
}
