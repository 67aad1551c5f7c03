package tuned

import "math/bits"

const wordBits = 64

// A set holds vertices as bits. The compiler makes one copy of the search for
// each length, in which every loop over words has a constant bound.
type set interface {
	[1]uint64 | [2]uint64 | [3]uint64 | [4]uint64 | [6]uint64 |
		[8]uint64 | [10]uint64 | [16]uint64 | [32]uint64 | [64]uint64
}

// lowBits returns a word with its lowest n bits set, for n from 0 to 64.
func lowBits(n int) uint64 { return 1<<uint(n) - 1 }

func locate(v int) (word uint, bit uint64) { return uint(v) / wordBits, 1 << (uint(v) % wordBits) }

func has[S set](s *S, v int) bool {
	word, bit := locate(v)
	return (*s)[word]&bit != 0
}

func flip[S set](s *S, v int) {
	word, bit := locate(v)
	(*s)[word] ^= bit
}

// firstVertices returns the set of the vertices 0 to n-1.
func firstVertices[S set](n int) (s S) {
	for w := 0; w*wordBits < n; w++ {
		s[w] = lowBits(min(n-w*wordBits, wordBits))
	}
	return s
}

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

// meet reports whether some vertex is in all three sets.
func meet[S set](a, b, c *S) bool {
	for w := len(*a) - 1; w >= 0; w-- {
		if (*a)[w]&(*b)[w]&(*c)[w] != 0 {
			return true
		}
	}
	return false
}

func addAll[S set](s, more *S) {
	for w := 0; w < len(*s); w++ {
		(*s)[w] |= (*more)[w]
	}
}

// strike moves the members of targets out of pool into next.changed, and makes
// next.leaders those of them that are in leaders. It reports whether there are any.
func strike[S set](next *step[S], pool, targets, leaders *S) bool {
	var found uint64
	for w := 0; w < len(*pool); w++ {
		changed := (*pool)[w] & (*targets)[w]
		leading := changed & (*leaders)[w]
		(*pool)[w] ^= changed
		next.changed[w], next.leaders[w] = changed, leading
		found |= leading
	}
	return found != 0
}

// holders returns a word whose bit i says whether sets[i] holds v.
func holders[S set](sets []S, v int) (mask uint64) {
	word, shift := uint(v)/wordBits, uint(v)%wordBits
	for i := len(sets) - 1; i >= 0; i-- {
		mask = 2*mask + sets[i][word]>>shift&1
	}
	return mask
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

// decrement takes one from each vertex in ones. It leaves in borrow, which may
// be the same set, the vertices that owe one to the next digit.
func (d *digit[S]) decrement(ones, borrow *S) {
	for w := 0; w < len(*ones); w++ {
		owed := (*ones)[w]
		bit0 := d[0][w] ^ owed
		owed &= bit0
		bit1 := d[1][w] ^ owed
		owed &= bit1
		bit2 := d[2][w] ^ owed
		owed &= bit2
		bit3 := d[3][w] ^ owed
		d[0][w], d[1][w], d[2][w], d[3][w], (*borrow)[w] = bit0, bit1, bit2, bit3, owed&bit3
	}
}

// increment undoes decrement.
func (d *digit[S]) increment(ones, carry *S) {
	for w := 0; w < len(*ones); w++ {
		bit0, bit1, bit2, bit3, due := d[0][w], d[1][w], d[2][w], d[3][w], (*ones)[w]
		d[0][w], due = bit0^due, bit0&due
		d[1][w], due = bit1^due, bit1&due
		d[2][w], due = bit2^due, bit2&due
		d[3][w], (*carry)[w] = bit3^due, bit3&due
	}
}

// match makes out the vertices of among whose digit equals the low bits of
// value, and reports whether there are any.
func (d *digit[S]) match(out, among *S, value int) bool {
	v := uint64(value)
	bit0, bit1, bit2, bit3 := -(v & 1), -(v >> 1 & 1), -(v >> 2 & 1), -(v >> 3 & 1)
	var found uint64
	for w := 0; w < len(*out); w++ {
		equal := (*among)[w] &^ ((d[0][w] ^ bit0) | (d[1][w] ^ bit1) | (d[2][w] ^ bit2) | (d[3][w] ^ bit3))
		(*out)[w] = equal
		found |= equal
	}
	return found != 0
}
