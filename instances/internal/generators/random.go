package generators

import "math/bits"

// random is the SplitMix64 generator of Steele, Lea and Flood. Its value is its seed.
type random uint64

func (r *random) next() uint64 {
	*r += 0x9e3779b97f4a7c15
	z := uint64(*r)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// below returns a number from 0 to n-1, with a bias of under n in 2⁶⁴.
func (r *random) below(n int) int {
	high, _ := bits.Mul64(r.next(), uint64(n))
	return int(high)
}

// sizedRandom mixes the size into the seed, so that one seed gives unrelated graphs at different sizes.
func sizedRandom(seed uint64, vertices int) *random {
	size := random(vertices)
	r := random(seed ^ size.next())
	return &r
}

func shuffle[T any](r *random, items []T) {
	for i := len(items) - 1; i > 0; i-- {
		j := r.below(i + 1)
		items[i], items[j] = items[j], items[i]
	}
}
