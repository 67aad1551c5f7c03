package tuned

import (
	"math"
	"math/bits"
)

// buckets are circular lists of vertices, linked both ways.
type buckets struct {
	links    []bucketLink // the vertices, and then each bucket's head
	vertices int32
	// occupied has a bit for each bucket with a vertex, and words one for each word of those with a bit.
	// The bits of an emptied bucket stay until next meets them.
	occupied, words []uint64
}

type bucketLink struct{ previous, next int32 }

func (b *buckets) init(vertices, count int) {
	words := count/wordBits + 1
	*b = buckets{links: make([]bucketLink, vertices+count), vertices: int32(vertices), occupied: make([]uint64, words), words: make([]uint64, words/wordBits+1)}
	for bucket := range count {
		head := b.head(bucket)
		b.links[head] = bucketLink{head, head}
	}
}

func (b *buckets) head(bucket int) int32 { return b.vertices + int32(bucket) }

// insert puts v behind a vertex or a head.
func (b *buckets) insert(v, behind int32) {
	links := b.links
	before := element(links, int(behind))
	next := before.next
	*element(links, int(v)) = bucketLink{behind, next}
	before.next, element(links, int(next)).previous = v, v
	if next == behind {
		bucket := uint(behind - b.vertices)
		*element(b.occupied, int(bucket/wordBits)) |= 1 << (bucket % wordBits)
		*element(b.words, int(bucket/wordBits/wordBits)) |= 1 << (bucket / wordBits % wordBits)
	}
}

// remove takes v out, and returns what it was behind. A vertex that is in no bucket is behind itself.
func (b *buckets) remove(v int32) int32 {
	links := b.links
	l := *element(links, int(v))
	element(links, int(l.previous)).next, element(links, int(l.next)).previous = l.next, l.previous
	*element(links, int(v)) = bucketLink{v, v}
	return l.previous
}

// next returns the first bucket from the given one on that has a vertex, or math.MaxInt.
func (b *buckets) next(from int) int {
	for w := from / wordBits; w >= 0; w = nextMember(b.words, w+1) {
		rest := b.occupied[w]
		if w == from/wordBits {
			rest &^= lowBits(from % wordBits)
		}
		for ; rest != 0; rest &= rest - 1 {
			bucket := w*wordBits + bits.TrailingZeros64(rest)
			if head := b.head(bucket); b.links[head].next != head {
				return bucket
			}
			flip(b.occupied, bucket)
		}
		if b.occupied[w] == 0 && has(b.words, w) {
			flip(b.words, w)
		}
	}
	return math.MaxInt
}
