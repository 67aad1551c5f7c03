package tuned

import "math/bits"

// A ranking gives every vertex a key and knows the leaders: the open vertices
// with the lowest. Each step closes one vertex and lowers some keys by one.
// A step never changes the sets of those before it, so there are none to restore.
//
// If a step lowers the key of any leader, those it lowered are exactly the new
// leaders. So the keys themselves, which are bit-sliced counters, are brought up
// to date only when a step misses every leader.
type ranking[S set] struct {
	unit    unit
	initial int       // the key that every vertex starts with
	steps   []step[S] // steps[0] is the start
	top     int

	counted     int        // the last step that keys and open reflect
	keys        []digit[S] // lowest digit first
	open, carry *S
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
	r.unit, r.initial, r.open, r.carry = u, initial, &aligned[0], &aligned[1]
	*r.open = firstVertices[S](vertices)
	r.steps = make([]step[S], vertices+1)
	start := &r.steps[0]
	start.spared, start.leaders, start.lowest, start.highest = *r.open, *r.open, initial, vertices-1
	r.keys = make([]digit[S], (bits.Len(uint(initial))+digitBits-1)/digitBits)
	for i := range r.keys {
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
		r.count(&r.steps[r.counted], up)
	}
}

// count applies a step to the keys and the open vertices, or takes it back.
func (r *ranking[S]) count(step *step[S], direction uint64) {
	flip(r.open, step.vertex)
	ones := &step.struck
	for i := range r.keys {
		if r.unit == portable {
			count(&r.keys[i], ones, r.carry, direction)
		} else {
			countVector(r.unit, len(*ones), &r.keys[i][0][0], &(*ones)[0], &(*r.carry)[0], direction)
		}
		ones = r.carry
	}
}

// findLeaders fills in the last step, which missed every leader.
func (r *ranking[S]) findLeaders(last *step[S]) {
	for ; r.counted < r.top; r.counted++ {
		r.count(&r.steps[r.counted+1], down)
	}
	keys, open := r.keys, r.open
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
// deepest node that changed the first key, then by the listed order at that node.
func (r *ranking[S]) first(ids *numbering) int {
	last := r.last()
	lowestPeer := int(ids.lowestPeer[last.highest])
	if last.lowest == r.initial || lowestPeer == last.highest || ids.ascending && !last.forced && has(&last.struck, last.highest) {
		return last.highest
	}
	tied := last.leaders
	word, bit := locate(lowestPeer)
	for w := range word {
		tied[w] = 0
	}
	tied[word] &= -bit
	// Every leader has been changed by some step, so the scan ends.
	var changed S
	for i, found := r.top, uint64(0); ; i-- {
		step := &r.steps[i]
		for w := range len(changed) {
			changed[w] |= tied[w] & step.struck[w]
			found |= changed[w]
		}
		if found != 0 && !step.forced {
			return firstListed(ids, &changed, step.vertex)
		}
	}
}

// firstListed returns the first of v's listed neighbours that is among the candidates, or else their highest.
func firstListed[S set](ids *numbering, candidates *S, v int) int {
	members := 0
	for w := range len(*candidates) {
		members += bits.OnesCount64((*candidates)[w])
	}
	if members > 1 {
		for _, u := range ids.graph.ListedNeighbors(int(ids.original[v])) {
			if has(candidates, int(ids.ours[u])) {
				return int(ids.ours[u])
			}
		}
	}
	return highest(candidates)
}
