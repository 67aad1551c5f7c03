package agreement

import (
	"cmp"
	"slices"
)

// NotableFactor is how many times from the mean speed-up a cell must lie to be a gap.
const NotableFactor = 2

// A gap is how far a pair must lie from the mean speed-up.
type gap struct {
	Pair
	Factor    float64
	Direction string
}

// Gaps returns the widest first.
func (c Comparison) Gaps(pairs []Pair) []gap {
	var gaps []gap
	for _, p := range pairs {
		s, mean := p.speedUp(), c.Overall.SpeedUp.Value
		if factor := s.Low / mean; factor >= NotableFactor {
			gaps = append(gaps, gap{p, factor, "faster"})
		} else if factor := mean / s.High; factor >= NotableFactor {
			gaps = append(gaps, gap{p, factor, "slower"})
		}
	}
	slices.SortStableFunc(gaps, func(a, b gap) int { return cmp.Compare(b.Factor, a.Factor) })
	return gaps
}
