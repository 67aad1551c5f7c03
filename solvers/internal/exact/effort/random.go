package effort

import (
	"math/bits"
	"math/rand/v2"
)

// Random is a PCG generator, whose output Go never changes.
type Random struct{ source rand.PCG }

// NewRandom returns the generator of a seed.
func NewRandom(seed uint64) *Random { return &Random{*rand.NewPCG(seed, 0x9e3779b97f4a7c15)} }

// Uint64 returns 64 random bits.
func (r *Random) Uint64() uint64 { return r.source.Uint64() }

// Below returns a number from 0 to n-1.
func (r *Random) Below(n int) int {
	high, _ := bits.Mul64(r.Uint64(), uint64(n))
	return int(high)
}
