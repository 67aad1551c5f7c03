package tuned

import "math/bits"

// A ranking gives every vertex a key and knows the leaders: the open vertices
// with the lowest. Each step closes one vertex and lowers some keys by one.
//
// If a step lowers the key of any leader, those it lowered are exactly the new
// leaders. So the keys themselves, which are bit-sliced counters, are brought up
// to date only when a step misses every leader.
type ranking[S set] struct {
	open    S
	initial int       // the key that every vertex starts with
	steps   []step[S] // steps[0] is the start
	top     int

	keys    []digit[S] // lowest digit first
	counted int        // the last step that the keys reflect
	carry   S
}

// A step records one change and the state after it.
type step[S set] struct {
	changed S // the vertices whose key fell, closed ones among them
	leaders S
	lowest  int // the leaders' key; the initial key if no vertex is open
	vertex  int
	color   int
	// forced steps belong to the same node as the step before.
	forced bool
}

func (r *ranking[S]) init(vertices, initial int) {
	r.open, r.initial = firstVertices[S](vertices), initial
	r.steps = make([]step[S], vertices+1)
	r.steps[0].leaders, r.steps[0].lowest = r.open, initial
	r.keys = make([]digit[S], (bits.Len(uint(initial))+digitBits-1)/digitBits)
	for i := range r.keys {
		r.keys[i].fill(&r.open, initial>>(i*digitBits))
	}
}

func (r *ranking[S]) last() *step[S] { return &r.steps[r.top] }

// push closes v, and lowers the keys of the targets that are in pool, which loses them.
func (r *ranking[S]) push(v int, targets, pool *S) *step[S] {
	before, next := &r.steps[r.top], &r.steps[r.top+1]
	r.top++
	flip(&r.open, v)
	next.vertex = v
	if strike(next, pool, targets, &before.leaders) {
		next.lowest = before.lowest - 1
	} else {
		r.findLeaders(next, before.lowest)
	}
	return next
}

// pop undoes the last step, and returns it so that the caller can refill the pool.
func (r *ranking[S]) pop() *step[S] {
	undone := &r.steps[r.top]
	flip(&r.open, undone.vertex)
	if r.counted == r.top {
		r.uncount(&undone.changed)
	}
	r.top--
	return undone
}

func (r *ranking[S]) uncount(ones *S) {
	for i := range r.keys {
		r.keys[i].increment(ones, &r.carry)
		ones = &r.carry
	}
	r.counted--
}

// findLeaders fills in the last step, given that no open vertex has a key below atLeast.
func (r *ranking[S]) findLeaders(last *step[S], atLeast int) {
	if r.top == len(r.steps)-1 {
		last.lowest = r.initial
		return
	}
	keys := r.keys
	for ; r.counted < r.top; r.counted++ {
		ones := &r.steps[r.counted+1].changed
		for i := range keys {
			keys[i].decrement(ones, &r.carry)
			ones = &r.carry
		}
	}
	for last.lowest = atLeast; ; last.lowest++ {
		among, i := &r.open, 0
		for i < len(keys) && keys[i].match(&last.leaders, among, last.lowest>>(i*digitBits)) {
			among, i = &last.leaders, i+1
		}
		if i == len(keys) {
			return
		}
	}
}

// first breaks the tie between the leaders: by the second key, then by the
// deepest node that changed the first key, then by the highest number.
func (r *ranking[S]) first(ids *numbering) int {
	last := r.last()
	v := highest(&last.leaders)
	if last.lowest == r.initial || has(&last.changed, v) {
		return v
	}
	// Every leader has been changed by some step, so the scan ends.
	lowestPeer := int(ids.lowestPeer[v])
	for i, best := r.top, -1; ; i-- {
		best = max(best, highestCommon(&last.leaders, &r.steps[i].changed))
		if best >= lowestPeer && !r.steps[i].forced {
			return best
		}
	}
}
