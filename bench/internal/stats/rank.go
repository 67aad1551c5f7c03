package stats

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
)

// Spearman is NaN for fewer than three points, because any two correlate perfectly.
func Spearman(x, y []float64) float64 {
	if len(x) < 3 {
		return math.NaN()
	}
	return stat.Correlation(ranks(x), ranks(y), nil)
}

// ranks gives tied values the mean of their ranks.
func ranks(values []float64) []float64 {
	sorted := slices.Sorted(slices.Values(values))
	result := make([]float64, len(values))
	for i, v := range values {
		below, _ := slices.BinarySearch(sorted, v)
		upTo, _ := slices.BinarySearch(sorted, math.Nextafter(v, math.Inf(1)))
		result[i] = float64(below+1+upTo) / 2
	}
	return result
}
