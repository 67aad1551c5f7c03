package tuned

import "math/bits"

// A ranking gives every vertex a key and knows the leaders: the open vertices
// with the lowest. Each step closes one vertex and lowers some keys by one.
// A step never changes those before it, so undoing one costs nothing.
//
// If a step lowers the key of any leader, those it lowered are exactly the new
// leaders. So the keys themselves, which are bit-sliced counters, are brought up
// to date only when a step misses every leader.
type ranking[S set] struct {
	unit    unit
	initial int       // the key that every vertex starts with
	steps   []step[S] // steps[0] is the start
	top     int

	counted int        // the last step whose keys are filled in
	keys    []digit[S] // for each step, so many digits, the lowest first
	digits  int
	open    *S // as of the counted step
	borrow  *S
}

// A step records one change and the state after it. Its other fields fill one
// cache line, which keeps the sets aligned.
type step[S set] struct {
	split[S]     // struck are the vertices whose key fell, closed ones among them
	lowest   int // the leaders' key; the initial key if no vertex is open
	highest  int // the leader with the highest number
	vertex   int
	color    int
	replaces int // the step that held the colour's pool before
	// shared is the domain of every leader, or 0 if they may differ.
	shared uint64
	// forced steps belong to the same node as the step before.
	forced bool
	_      int
}

func (r *ranking[S]) init(vertices, initial int, u unit) {
	aligned := new([2]S)
	r.unit, r.initial, r.open, r.borrow = u, initial, &aligned[0], &aligned[1]
	*r.open = firstVertices[S](vertices)
	r.steps = make([]step[S], vertices+1)
	start := &r.steps[0]
	start.spared, start.leaders, start.lowest, start.highest = *r.open, *r.open, initial, vertices-1
	r.digits = (bits.Len(uint(initial)) + digitBits - 1) / digitBits
	r.keys = make([]digit[S], r.digits*len(r.steps))
	for i := range r.digits {
		r.keys[i].fill(r.open, initial>>(i*digitBits))
	}
}

func (r *ranking[S]) last() *step[S] { return &r.steps[r.top] }

// advance makes next, which has been struck, the last step. It closes v.
func (r *ranking[S]) advance(before, next *step[S], v int) {
	r.top++
	next.vertex, next.lowest = v, before.lowest-1
}

// undoTo makes an earlier step the last.
func (r *ranking[S]) undoTo(top int) {
	for r.top = top; r.counted > top; r.counted-- {
		flip(r.open, r.steps[r.counted].vertex)
	}
}

// findLeaders fills in the last step, which missed every leader.
func (r *ranking[S]) findLeaders(last *step[S]) {
	digits, open := r.digits, r.open
	for r.counted < r.top {
		keys := r.keys[r.counted*digits:][:2*digits]
		r.counted++
		next := &r.steps[r.counted]
		flip(open, next.vertex)
		ones := &next.struck
		for i := range digits {
			if before, after := &keys[i], &keys[i+digits]; r.unit == portable {
				decrement(after, before, ones, r.borrow)
			} else {
				decrementVector(r.unit, len(*ones), &after[0][0], &before[0][0], &(*ones)[0], &(*r.borrow)[0])
			}
			ones = r.borrow
		}
	}
	keys := r.keys[r.top*digits:][:digits]
	for last.highest < 0 && last.lowest < r.initial {
		last.lowest++
		among := open
		for i := range keys {
			if value := last.lowest >> (uint(i) * digitBits % wordBits); r.unit == portable {
				last.highest = match(&last.leaders, among, &keys[i], value)
			} else {
				last.highest = matchVector(r.unit, len(*among), &last.leaders[0], &(*among)[0], &keys[i][0][0], value)
			}
			among = &last.leaders
		}
	}
}

// first breaks the tie between the leaders: by the second key, then by the
// deepest node that changed the first key, then by the highest number.
func (r *ranking[S]) first(ids *numbering) int {
	last := r.last()
	if last.lowest == r.initial || has(&last.struck, last.highest) {
		return last.highest
	}
	// Every leader has been changed by some step, so the scan ends.
	lowestPeer := int(ids.lowestPeer[last.highest])
	if lowestPeer == last.highest {
		return last.highest
	}
	for i, best := r.top, -1; ; i-- {
		if struck := &r.steps[i].struck; r.unit == portable {
			best = max(best, highestCommon(&last.leaders, struck))
		} else {
			best = max(best, highestCommonVector(r.unit, len(*struck), &last.leaders[0], &(*struck)[0]))
		}
		if best >= lowestPeer && !r.steps[i].forced {
			return best
		}
	}
}
