package tuned

import "math/bits"

// A level is one vertex on the current path. Colours count from 0, and are
// examined a word at a time, so that a large k costs nothing until it is needed.
type level struct {
	untried uint64 // bit i is set if base+i is a colour still to try
	base    int
	limit   int // the colours from here on are not tried
	color   int
	degree  int32
	used    int // one more than the highest colour above this level
}

// begin readies the level for a new vertex. A restricted level may take at most
// one colour above the highest in use.
func (l *level) begin(k, used int, restricted bool) {
	l.base, l.limit, l.used = 0, k, used
	if restricted {
		l.limit = min(k, used+1)
	}
}

// span returns how many colours of the current word lie below the limit.
func (l *level) span() int { return min(l.limit-l.base, wordBits) }

// nextWord moves on to the next word of colours, if there is one.
func (l *level) nextWord() bool {
	if l.base+wordBits >= l.limit {
		return false
	}
	l.base += wordBits
	return true
}

// takeColor moves on to the lowest untried colour, which must exist.
func (l *level) takeColor() {
	l.color = l.base + bits.TrailingZeros64(l.untried)
	l.untried &= l.untried - 1
}

// usedBelow returns the next level's value of used.
func (l *level) usedBelow() int { return max(l.used, l.color+1) }
