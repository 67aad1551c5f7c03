package tuned

const wordBits = 64

// A set holds vertices as bits. The compiler makes one copy of the search for
// each length, in which every loop over words has a constant bound.
type set interface {
	[1]uint64 | [2]uint64 | [3]uint64 | [4]uint64 | [6]uint64 |
		[8]uint64 | [10]uint64 | [12]uint64 | [16]uint64 | [32]uint64 | [64]uint64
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
