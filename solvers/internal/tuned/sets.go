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

// nextMember returns the lowest member from v on, or -1.
func nextMember(set []uint64, v int) int {
	for w, below := v/wordBits, lowBits(v%wordBits); w < len(set); w, below = w+1, 0 {
		if word := set[w] &^ below; word != 0 {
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

// firstCommon returns the lowest member of set that the set starting at other has too, or -1.
func firstCommon(set []uint64, other *uint64) int {
	for w, word := range set {
		if word &= *advanced(other, w); word != 0 {
			return w*wordBits + bits.TrailingZeros64(word)
		}
	}
	return -1
}

// alone reports whether a set has at most one member.
func alone(set []uint64) bool {
	var seen, again uint64
	for _, word := range set {
		again |= word & (word - 1)
		seen += 1 - uint64(isZero(word))
	}
	return again == 0 && seen <= 1
}

func intersect(set, other []uint64) {
	for w := range set {
		set[w] &= *element(other, w)
	}
}

// alignedWords starts on a cache line, so that no register's worth of a set lies across two.
func alignedWords(count int) []uint64 {
	const line = 8
	words := make([]uint64, count+line-1)
	return words[-(uintptr(unsafe.Pointer(&words[0]))/8)%line:][:count]
}
