package stats

import (
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat"
)

const resamples = 2000

// BootstrapMean returns the mean of values and its 95 % percentile interval. The seed is fixed, so a report can be rebuilt.
func BootstrapMean(values []float64) (mean, low, high float64) {
	random, means := rand.NewPCG(1, 2), make([]float64, resamples)
	for i := range means {
		for range values {
			means[i] += values[random.Uint64()%uint64(len(values))]
		}
		means[i] /= float64(len(values))
	}
	slices.Sort(means)
	return stat.Mean(values, nil), means[resamples/40], means[resamples-1-resamples/40]
}
