package classic

import "math/bits"

// An indexSet finds its lowest member without a scan. It is a tree of words, in which
// a bit says that a word of the level below is not zero.
type indexSet struct {
	members   []uint64
	summaries [][]uint64 // upwards; the last has one word
}

func newIndexSet(size int) indexSet {
	s := indexSet{members: make([]uint64, size/64+1)}
	for words := len(s.members); len(s.summaries) == 0 || words > 1; {
		words = (words + 63) / 64
		s.summaries = append(s.summaries, make([]uint64, words))
	}
	return s
}

func (s *indexSet) add(i int32) {
	word := &s.members[i>>6]
	if *word == 0 {
		for at, level := i>>6, 0; level < len(s.summaries); at, level = at>>6, level+1 {
			s.summaries[level][at>>6] |= 1 << (at & 63)
		}
	}
	*word |= 1 << (i & 63)
}

func (s *indexSet) remove(i int32) {
	words := s.members
	words[i>>6] &^= 1 << (i & 63)
	for _, summary := range s.summaries {
		if i >>= 6; words[i] != 0 {
			return
		}
		words = summary
		words[i>>6] &^= 1 << (i & 63)
	}
}

func (s *indexSet) has(i int32) bool { return s.members[i>>6]>>(i&63)&1 != 0 }

func (s *indexSet) empty() bool { return s.summaries[len(s.summaries)-1][0] == 0 }

// lowest needs a set that is not empty.
func (s *indexSet) lowest() int32 {
	i := 0
	for level := len(s.summaries) - 1; level >= 0; level-- {
		i = i<<6 + bits.TrailingZeros64(s.summaries[level][i])
	}
	return int32(i<<6 + bits.TrailingZeros64(s.members[i]))
}
