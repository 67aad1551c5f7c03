package tuned

import "math/bits"

// This file is one node of the search, in portable Go. node_amd64.h is the same in vector registers.

// advance returns to the state of an earlier level, gives v the colour c and propagates it. Unless the order is fixed or
// no vertex is open, it also chooses the next vertex and returns the first word of its colours.
func (d *domains) advance(v, c, steps, level, lowest int) (next int, colors uint64) {
	d.undo(steps)
	d.colored[level], d.lowest = uint16(v), lowest
	leader, alive := d.strike(v, c)
	// Under ≠ constraints, arc consistency acts only through domains of one colour.
	for alive && d.lookAhead && d.lowest == 0 && leader >= 0 {
		leader, alive = d.strike(leader, d.onlyColor(leader))
	}
	switch {
	case !alive:
		return failed, 0
	case d.fixedOrder || d.top == d.vertices:
		return 0, 0
	case d.lookAhead:
		changed := d.set(d.changed, level)
		clear(changed)
		for step := steps; step < d.top; step++ {
			for w, struck := range d.set(d.struck, step) {
				changed[w] |= struck
			}
		}
	}
	for leader < 0 {
		d.lowest++
		leader = d.withKey(d.lowest, d.open, d.leaders)
	}
	next = d.breakTie(leader, level)
	return next, d.colorsPortable(next, 0)
}

// undo takes back all but so many steps.
func (d *domains) undo(steps int) {
	for ; d.top > steps; d.top-- {
		d.toggle(d.top-1, up)
	}
}

// toggle makes a step or takes it back: its vertex closes or opens, and those it struck lose its colour or regain it.
func (d *domains) toggle(step int, direction uint64) {
	flip(d.open, int(d.steps[step].vertex))
	struck, keys, planes := d.set(d.struck, step), d.keys, d.planes
	pool := d.set(d.pools, int(d.steps[step].color))[:len(struck)]
	for w, moving := range struck {
		pool[w] ^= moving
		for at := w * planes; moving != 0; at += digitPlanes {
			moving = (*digit)(keys[at:at+digitPlanes]).count(moving, direction)
		}
	}
}

// strike is one step: it closes v and takes c from its open neighbours, unless that would empty a domain.
// No key can fall by more than one, so it looks for leaders one below the lowest key so far, or at 0.
// It returns the first, or -1.
func (d *domains) strike(v, c int) (leader int, alive bool) {
	open := d.open
	row, pool, struck, leaders := d.row(v)[:len(open)], d.set(d.pools, c)[:len(open)], d.set(d.struck, d.top)[:len(open)], d.leaders[:len(open)]
	for w := range open {
		struck[w] = pool[w] & row[w] & open[w]
	}
	if d.lowest == 0 {
		if d.withKey(0, struck, leaders) >= 0 {
			return -1, false
		}
		struck = open // those with one colour already stay leaders
	}
	d.steps[d.top] = step{uint16(v), uint16(c)}
	d.toggle(d.top, down)
	d.top++
	d.lowest = max(d.lowest-1, 0)
	return d.withKey(d.lowest, struck, leaders), true
}

// withKey gathers those of some vertices that have a key, and returns the first, or -1.
func (d *domains) withKey(key int, among, found []uint64) int {
	keys, planes := d.keys, d.planes
	found = found[:len(among)]
	for at := 0; at < planes; at += digitPlanes {
		bit0, bit1, bit2, bit3 := -uint64(key>>at&1), -uint64(key>>at>>1&1), -uint64(key>>at>>2&1), -uint64(key>>at>>3&1)
		for w, vertices := range among {
			p := (*digit)(keys[w*planes+at : w*planes+at+digitPlanes])
			found[w] = vertices &^ ((p[0] ^ bit0) | (p[1] ^ bit1) | (p[2] ^ bit2) | (p[3] ^ bit3))
		}
		among = found
	}
	return first(found)
}

// A digit is four planes of the keys of a word of vertices.
type digit [digitPlanes]uint64

const digitPlanes = 4

// The directions of count, as masks.
const down, up uint64 = 0, 1<<wordBits - 1

// count moves the digit of some vertices by one, and returns those whose next digit must move too.
func (p *digit) count(moving, direction uint64) uint64 {
	p[0] ^= moving
	moving &= p[0] ^ direction
	p[1] ^= moving
	moving &= p[1] ^ direction
	p[2] ^= moving
	moving &= p[2] ^ direction
	p[3] ^= moving
	return moving & (p[3] ^ direction)
}

// breakTie chooses among the leaders: by degree if that is a key, then by the deepest
// level that changed their key, and then as the vertex coloured there lists its neighbours.
func (d *domains) breakTie(leader, level int) int {
	if d.lowest == d.k-1 { // none has ever changed
		return leader
	}
	from, tied := leader/wordBits, d.leaders
	if d.peersEnd != nil {
		last := int(d.peersEnd[leader]) - 1
		tied = tied[:last/wordBits+1]
		tied[last/wordBits] &= lowBits(last%wordBits + 1)
	}
	if members(tied[from:]) == 1 {
		return leader
	}
	for !intersect(tied[from:], d.set(d.changed, level)[from:]) {
		level--
	}
	v := int(d.colored[level])
	if !intersect(tied, d.row(v)) || d.ascending || members(tied[from:]) == 1 {
		return first(tied)
	}
	for _, u := range d.graph.ListedNeighbors(int(d.original[v])) {
		if u := int(d.ours[u]); u < len(tied)*wordBits && has(tied, u) {
			return u
		}
	}
	panic("tuned: a neighbour is not listed")
}

// colorsPortable returns the word of v's colours that starts at base.
func (d *domains) colorsPortable(v, base int) (colors uint64) {
	word, shift := v/wordBits, uint(v)%wordBits
	for at := (min(d.k, base+wordBits)-1)*d.words + word; at >= base*d.words; at -= d.words {
		colors = 2*colors + d.pools[at]>>shift&1
	}
	return colors
}

func (d *domains) onlyColor(v int) int {
	for base := 0; ; base += wordBits {
		if colors := d.colorsPortable(v, base); colors != 0 {
			return base + bits.TrailingZeros64(colors)
		}
	}
}
