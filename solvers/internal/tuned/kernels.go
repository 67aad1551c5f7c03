package tuned

import "math/bits"

// highestCommon returns the highest vertex in both a and b, or -1.
func highestCommon[S set](a, b *S) int {
	for w := len(*a) - 1; w >= 0; w-- {
		if common := (*a)[w] & (*b)[w]; common != 0 {
			return w*wordBits + bits.Len64(common) - 1
		}
	}
	return -1
}

// highest returns the highest vertex in s, or -1.
func highest[S set](s *S) int { return highestCommon(s, s) }

// A split is a pool of vertices divided by a set of targets.
type split[S set] struct {
	spared  S
	struck  S
	leaders S // of those struck
}

// strike splits the pool, and returns the highest leader that it struck, or -1.
func strike[S set](out *split[S], pool, targets, leaders *S) int {
	for w := 0; w < len(*pool); w++ {
		struck := (*pool)[w] & (*targets)[w]
		out.spared[w], out.struck[w], out.leaders[w] = (*pool)[w]^struck, struck, struck&(*leaders)[w]
	}
	return highest(&out.leaders)
}

const digitBits = 4

// A digit holds four bits of a counter for every vertex, as one set for each bit.
type digit[S set] [digitBits]S

// fill sets the digit of every vertex in all to the low bits of value, if it was 0.
func (d *digit[S]) fill(all *S, value int) {
	for i := range d {
		if value>>i&1 != 0 {
			d[i] = *all
		}
	}
}

// The directions of count, as masks.
const down, up uint64 = 0, 1<<wordBits - 1

// count moves the digit of each vertex in ones by one. It leaves in carry, which
// may be the same set, the vertices whose next digit must move too.
func count[S set](d *digit[S], ones, carry *S, direction uint64) {
	for w := 0; w < len(*ones); w++ {
		moving := (*ones)[w]
		bit0 := d[0][w] ^ moving
		moving &= bit0 ^ direction
		bit1 := d[1][w] ^ moving
		moving &= bit1 ^ direction
		bit2 := d[2][w] ^ moving
		moving &= bit2 ^ direction
		bit3 := d[3][w] ^ moving
		d[0][w], d[1][w], d[2][w], d[3][w], (*carry)[w] = bit0, bit1, bit2, bit3, moving&(bit3^direction)
	}
}

// match makes out the vertices of among whose digit equals the low bits of
// value, and returns the highest, or -1.
func match[S set](out, among *S, d *digit[S], value int) int {
	v := uint64(value)
	bit0, bit1, bit2, bit3 := -(v & 1), -(v >> 1 & 1), -(v >> 2 & 1), -(v >> 3 & 1)
	for w := 0; w < len(*out); w++ {
		(*out)[w] = (*among)[w] &^ ((d[0][w] ^ bit0) | (d[1][w] ^ bit1) | (d[2][w] ^ bit2) | (d[3][w] ^ bit3))
	}
	return highest(out)
}
