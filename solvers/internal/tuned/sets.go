package tuned

import (
	"math/bits"
	"unsafe"
)

const wordBits = 64

// lowBits returns a word with its lowest n bits set, for n from 0 to 64.
func lowBits(n int) uint64 { return 1<<uint(n) - 1 }

func has(set []uint64, v int) bool { return set[uint(v)/wordBits]>>(uint(v)%wordBits)&1 != 0 }

func flip(set []uint64, v int) { set[uint(v)/wordBits] ^= 1 << (uint(v) % wordBits) }

// first returns the lowest member, or -1.
func first(set []uint64) int {
	for w, word := range set {
		if word != 0 {
			return w*wordBits + bits.TrailingZeros64(word)
		}
	}
	return -1
}

func members(set []uint64) (count int) {
	for _, word := range set {
		count += bits.OnesCount64(word)
	}
	return count
}

// intersect narrows set to other, unless that would leave it empty, and reports whether it did.
func intersect(set, other []uint64) bool {
	var common uint64
	for w, word := range set {
		common |= word & other[w]
	}
	for w := 0; w < len(set) && common != 0; w++ {
		set[w] &= other[w]
	}
	return common != 0
}

// alignedWords starts on a cache line, so that no register's worth of a set lies across two.
func alignedWords(count int) []uint64 {
	const line = 8
	words := make([]uint64, count+line-1)
	return words[-(uintptr(unsafe.Pointer(&words[0]))/8)%line:][:count]
}
