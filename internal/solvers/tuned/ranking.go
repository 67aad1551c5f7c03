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

	open, borrow *S
	keys         []digit[S] // for each step, so many digits, the lowest first
	digits       int
	counted      int // the last step whose keys are filled in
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

// push closes v, and lowers the keys of the targets that are in pool. It
// returns nil, and changes nothing, if a key would fall to 0.
func (r *ranking[S]) push(v int, targets, pool *S) *step[S] {
	before, next := &r.steps[r.top], &r.steps[r.top+1]
	if r.unit == portable {
		next.highest = strike(&next.split, pool, targets, &before.leaders)
	} else {
		next.highest = strikeVector(r.unit, len(*pool), &next.spared[0], &(*pool)[0], &(*targets)[0], &before.leaders[0])
	}
	if next.highest >= 0 && before.lowest == 1 {
		return nil
	}
	r.top++
	flip(r.open, v)
	next.vertex, next.lowest = v, before.lowest-1
	if next.highest < 0 {
		r.findLeaders(next, before.lowest)
	}
	return next
}

// pop undoes the last step, and returns it.
func (r *ranking[S]) pop() *step[S] {
	undone := &r.steps[r.top]
	flip(r.open, undone.vertex)
	r.top--
	r.counted = min(r.counted, r.top)
	return undone
}

// findLeaders fills in the last step, given that no open vertex has a key below atLeast.
func (r *ranking[S]) findLeaders(last *step[S], atLeast int) {
	if r.top == len(r.steps)-1 {
		last.lowest = r.initial
		return
	}
	r.countKeys()
	keys := r.keys[r.top*r.digits:][:r.digits]
	for last.lowest = atLeast; ; last.lowest++ {
		among := r.open
		for i := range keys {
			if value := last.lowest >> (uint(i) * digitBits % wordBits); r.unit == portable {
				last.highest = match(&last.leaders, among, &keys[i], value)
			} else {
				last.highest = matchVector(r.unit, len(*among), &last.leaders[0], &(*among)[0], &keys[i][0][0], value)
			}
			among = &last.leaders
		}
		if last.highest >= 0 {
			return
		}
	}
}

func (r *ranking[S]) countKeys() {
	for ; r.counted < r.top; r.counted++ {
		ones := &r.steps[r.counted+1].struck
		for i := r.counted * r.digits; i < (r.counted+1)*r.digits; i++ {
			if before, after := &r.keys[i], &r.keys[i+r.digits]; r.unit == portable {
				decrement(after, before, ones, r.borrow)
			} else {
				decrementVector(r.unit, len(*ones), &after[0][0], &before[0][0], &(*ones)[0], &(*r.borrow)[0])
			}
			ones = r.borrow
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
