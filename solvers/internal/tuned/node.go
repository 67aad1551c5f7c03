package tuned

import "math/bits"

// This file is one node of the dense search, in portable Go. node_amd64.h is the same in vector registers.

// advance returns to the state of a choice, gives its vertex the colour c and propagates it. If the choice is to be
// kept, the new keys go into the next frame. Unless the order is fixed or no vertex is open, it also
// chooses the next vertex and returns the first word of its colours.
func (d *domains) advance(at *choice, c int, keep bool) (next int, colors uint64) {
	if d.top > int(at.steps) {
		d.undo(int(at.steps))
	}
	*element(d.colored, int(at.level)), d.frame = uint16(at.vertex), int(at.frame)
	d.spansKnown = min(d.spansKnown, int(at.level/spanLevels))
	from := d.frame
	if keep {
		d.frame += d.frameWords
	}
	single, alive := d.strike(int(at.vertex), c, from)
	// Under ≠ constraints, arc consistency acts only through domains of one colour.
	for alive && single && d.lookAhead {
		v := first(d.leaders)
		single, alive = d.strike(v, d.onlyColor(v), d.frame)
	}
	switch {
	case !alive:
		return failed, 0
	case d.fixedOrder || d.top == d.vertices:
		return 0, 0
	case d.lookAhead:
		d.unite(d.set(d.changed, int(at.level)), d.struck[int(at.steps)*d.words:], d.top-int(at.steps))
	}
	if d.lowest = 0; !single {
		// No step lowers a key by more than one.
		for d.lowest = max(1, int(at.lowest)-(d.top-int(at.steps))); !d.lead(d.lowest); {
			d.lowest++
		}
	}
	next = d.breakTie(int(at.level))
	return next, d.colorsPortable(next, 0)
}

// undo gives back the colours that all but so many steps have taken.
func (d *domains) undo(steps int) {
	words := d.words
	for step := d.top - 1; step >= steps; step-- {
		pool, struck := element(d.pools, int(element(d.steps, step).color)*words), element(d.struck, step*words)
		for w := 0; w < words; w += 2 {
			*advanced(pool, w) |= *advanced(struck, w)
			*advanced(pool, w+1) |= *advanced(struck, w+1)
		}
	}
	d.top = steps
}

// A keyWord starts each word of vertices in a portable frame. Any further planes follow it.
type keyWord struct{ open, plane0, plane1, plane2, plane3 uint64 }

// strike is one step: it closes v and takes c from its open neighbours. It reads one frame and writes the current one.
// It makes the vertices with one colour the leaders, and reports whether there are any, and whether every domain has a colour left.
func (d *domains) strike(v, c, from int) (single, alive bool) {
	words, stride := d.words, 1+d.planes
	*element(d.steps, d.top) = step{uint16(v), uint16(c)}
	// The frame that is read has no further use for v: it serves only v's other colours.
	*element(d.frames, from+int(uint(v)/wordBits)*stride) &^= 1 << (uint(v) % wordBits)
	row, pool, struck := element(d.rows, v*words), element(d.pools, c*words), element(d.struck, d.top*words)
	d.top++
	before, after := element(d.frames, from), element(d.frames, d.frame)
	for w := range words {
		lost := *advanced(row, w) & *advanced(pool, w) & *advanced(before, w*stride)
		*advanced(pool, w) ^= lost
		*advanced(struck, w) = lost
	}
	if d.planes == leastPlanes {
		return countDown(struck, element(d.leaders, 0), words, asKeyWord(before), asKeyWord(after))
	}
	return countDownWide(struck, element(d.leaders, 0), words, stride, before, after)
}

// countDown lowers the keys of the struck vertices, which have four planes.
func countDown(struck, leaders *uint64, words int, before, after *keyWord) (single, alive bool) {
	var singles, emptied uint64
	for w := range words {
		borrow := *advanced(struck, w)
		plane := before.plane0 ^ borrow
		after.plane0, borrow = plane, borrow&plane
		several := plane
		plane = before.plane1 ^ borrow
		after.plane1, borrow, several = plane, borrow&plane, several|plane
		plane = before.plane2 ^ borrow
		after.plane2, borrow, several = plane, borrow&plane, several|plane
		plane = before.plane3 ^ borrow
		after.plane3, emptied, several = plane, emptied|borrow&plane, several|plane
		open := before.open
		after.open, *advanced(leaders, w), singles = open, open&^several, singles|open&^several
		before, after = advanced(before, 1), advanced(after, 1)
	}
	return singles != 0, emptied == 0
}

// countDownWide is countDown for any number of planes.
func countDownWide(struck, leaders *uint64, words, stride int, before, after *uint64) (single, alive bool) {
	var singles uint64
	for w := range words {
		borrow, from, to := *advanced(struck, w), asKeyWord(before), asKeyWord(after)
		plane := from.plane0 ^ borrow
		to.plane0, borrow = plane, borrow&plane
		several := plane
		plane = from.plane1 ^ borrow
		to.plane1, borrow, several = plane, borrow&plane, several|plane
		plane = from.plane2 ^ borrow
		to.plane2, borrow, several = plane, borrow&plane, several|plane
		plane = from.plane3 ^ borrow
		to.plane3, borrow, several = plane, borrow&plane, several|plane
		for i := 1 + leastPlanes; i < stride; i++ {
			plane = *advanced(before, i) ^ borrow
			*advanced(after, i), borrow, several = plane, borrow&plane, several|plane
		}
		if borrow != 0 {
			return false, false
		}
		open := from.open
		to.open, *advanced(leaders, w), singles = open, open&^several, singles|open&^several
		before, after = advanced(before, stride), advanced(after, stride)
	}
	return singles != 0, true
}

// lead makes the open vertices with a key the leaders, and reports whether there are any.
func (d *domains) lead(key int) bool {
	bit0, bit1, bit2, bit3 := -uint64(key&1), -uint64(key>>1&1), -uint64(key>>2&1), -uint64(key>>3&1)
	leaders, stride, at := d.leaders, 1+d.planes, element(d.frames, d.frame)
	var found uint64
	for w := range leaders {
		p := asKeyWord(at)
		leaders[w] = p.open &^ ((p.plane0 ^ bit0) | (p.plane1 ^ bit1) | (p.plane2 ^ bit2) | (p.plane3 ^ bit3))
		found |= leaders[w]
		at = advanced(at, stride)
	}
	for plane := leastPlanes; plane < d.planes && found != 0; plane++ {
		bit := -uint64(key >> plane & 1)
		found = 0
		for w := range leaders {
			leaders[w] &^= *element(d.frames, d.frame+w*stride+1+plane) ^ bit
			found |= leaders[w]
		}
	}
	return found != 0
}

// colorsPortable returns the word of v's colours that starts at base.
func (d *domains) colorsPortable(v, base int) (colors uint64) {
	words, bit := d.words, uint64(1)<<(uint(v)%wordBits)
	// Each pool's bit is turned into place, four at a time.
	at := (min(len(d.pools), (base+wordBits)*words) - colorsAtOnce*words) + int(uint(v)/wordBits)
	for ; at >= base*words; at -= colorsAtOnce * words {
		pool := element(d.pools, at)
		colors = bits.RotateLeft64(colors, colorsAtOnce) | *pool&bit | bits.RotateLeft64(*advanced(pool, words)&bit, 1) |
			bits.RotateLeft64(*advanced(pool, 2*words)&bit, 2) | bits.RotateLeft64(*advanced(pool, 3*words)&bit, 3)
	}
	return bits.RotateLeft64(colors, -v)
}

func (d *domains) onlyColor(v int) int {
	for base := 0; ; base += wordBits {
		if colors := d.colorsPortable(v, base); colors != 0 {
			return base + bits.TrailingZeros64(colors)
		}
	}
}
