package tuned

import (
	"math"
	"math/bits"
	"slices"
)

// dynamicOrder chooses the sparse search's next vertex: the smallest domain, perhaps the highest degree, and then the latest change.
// The winner is mostly among the latest changes, and most changes are soon undone. So it reads those from the trail,
// and sorts them into buckets only when reading them again and again has cost as much as that would.
type dynamicOrder struct {
	trail   *trail
	buckets buckets
	sorted  int     // the changes that the buckets reflect
	behind  []int32 // for each of those, what its vertex was behind
	reads   int     // of older changes, since the last sorting
	// patience falls with each sorting, and is renewed when one is undone.
	// At 0 the search seems not to backtrack, so every change is sorted at once.
	patience int

	// A vertex's bucket is its domain's size times ranks, plus its degree's rank if that is a key.
	ranks int
	rank  []int32
}

// readsPerSort is about how many reads of a change cost as much as sorting it and taking it back.
const readsPerSort = 6

const fullPatience = 8

// longNode is the changes beyond which a look-ahead node is better sorted than read a second time.
const longNode = 256

func (o *dynamicOrder) init(t *trail, k int) {
	n := len(t.domains)
	*o = dynamicOrder{trail: t, behind: make([]int32, len(t.changes)), ranks: t.ranks, patience: fullPatience, rank: t.rank}
	o.buckets.init(n, (k+1)*o.ranks)
	for v := n - 1; v >= 0; v-- {
		o.buckets.insert(int32(v), o.buckets.head(o.bucket(v, k)))
	}
}

func (o *dynamicOrder) bucket(v, size int) int { return size*o.ranks + int(*element(o.rank, v)) }

// currentBucket is where v belongs now. A closed vertex's is below all others.
func (o *dynamicOrder) currentBucket(v int) int {
	return o.bucket(v, bits.OnesCount64(*element(o.trail.domains, v)))
}

// choose returns the next vertex and its bucket. There must be an open vertex.
// The last cascade started at the given change, with a vertex of the given bucket, so no vertex that it left alone is in a lower one.
func (o *dynamicOrder) choose(start, floor int) (v, bucket int) {
	if o.patience == 0 {
		o.sort(o.trail.top)
		bucket = o.buckets.next(0)
		return int(element(o.buckets.links, int(o.buckets.head(bucket))).next), bucket
	}
	// The cascade has left no domain of one colour, so nothing beats the first bucket of two.
	unbeaten := 2 * o.ranks
	best, latest := o.read(o.trail.top, start+1, math.MaxInt, -1, unbeaten)
	if best <= max(floor, unbeaten) {
		if o.trail.closed == 1 {
			return element(o.trail.changes, latest).vertex(), best
		}
		return o.winnerAt(latest), best
	}
	if unsorted := start - o.sorted; unsorted > 0 && o.reads >= readsPerSort*unsorted {
		o.sort(start)
		o.reads, o.patience = 0, o.patience-1
	} else if unsorted > 0 {
		if best, latest = o.read(start, o.sorted, best, latest, floor); best == floor {
			o.reads += start - latest
			return o.winnerAt(latest), best
		}
		o.reads += unsorted
	}
	// A vertex that has changed since it was sorted is passed over.
	links := o.buckets.links
	for bucket := o.buckets.next(floor); bucket < best; bucket = o.buckets.next(bucket + 1) {
		head := o.buckets.head(bucket)
		for v := element(links, int(head)).next; v != head; v = element(links, int(v)).next {
			if o.currentBucket(int(v)) == bucket {
				return int(v), bucket
			}
		}
	}
	return o.winnerAt(latest), best
}

// read goes back through some changes for a lower bucket than best, and stops at one that is enough.
// It returns the lowest, and the latest change to a vertex of it.
func (o *dynamicOrder) read(end, start, best, latest, enough int) (int, int) {
	changes, domains := o.trail.changes, o.trail.domains
	for i := end - 1; i >= start; i-- {
		v := element(changes, i).vertex()
		domain := *element(domains, v)
		if domain == 0 {
			continue
		}
		if bucket := o.bucket(v, bits.OnesCount64(domain)); bucket < best {
			if best, latest = bucket, i; best == enough {
				break
			}
		}
	}
	return best, latest
}

// winnerAt returns the winner, given the latest change to a vertex of its bucket.
func (o *dynamicOrder) winnerAt(latest int) int {
	if o.trail.lookAhead {
		// If the chosen vertex made that change itself, no forced one has a part in the tie.
		cause := element(o.trail.changes, latest)
		for !cause.closes() {
			cause = advanced(cause, -1)
			o.reads++
		}
		if !cause.chosen() {
			return o.firstOfNode(latest)
		}
	}
	return element(o.trail.changes, latest).vertex()
}

// firstOfNode breaks the tie within a look-ahead node, as arrange would without the cost of sorting.
func (o *dynamicOrder) firstOfNode(latest int) int {
	t := o.trail
	lowest := t.changes[latest].vertex()
	bucket, tied, i := o.currentBucket(lowest), t.forced[:0], latest
	for ; !element(t.changes, i).chosen(); i-- {
		if v := element(t.changes, i).vertex(); o.currentBucket(v) == bucket && t.marks[v] == 0 {
			t.marks[v], tied, lowest = 1, append(tied, int32(v)), min(lowest, v)
		}
	}
	if latest-i > longNode {
		o.reads += readsPerSort * t.top
	}
	winner := lowest
	if len(tied) > 1 {
		for _, u := range t.neighbors[t.changes[i].vertex()] {
			if t.marks[u] != 0 {
				winner = int(u)
				break
			}
		}
	}
	for _, v := range tied {
		t.marks[v] = 0
	}
	return winner
}

// sort brings the buckets up to so many changes, where a cascade starts.
func (o *dynamicOrder) sort(changes int) {
	t := o.trail
	for t.lookAhead && o.sorted < changes {
		o.sortNode()
	}
	for i := o.sorted; i < changes; i++ {
		c := element(t.changes, i)
		v := c.vertex()
		*element(o.behind, i) = o.buckets.remove(int32(v))
		if !c.closes() {
			o.buckets.insert(int32(v), o.buckets.head(o.bucket(v, bits.OnesCount64(c.before)-1)))
		}
	}
	o.sorted = changes
}

// sortNode sorts the next look-ahead node. It takes out all that the node changed, and then puts back those that are open.
func (o *dynamicOrder) sortNode() {
	t, start := o.trail, o.sorted
	changed := t.forced[:0]
	for ; o.sorted < t.top && (o.sorted == start || !t.changes[o.sorted].chosen()); o.sorted++ {
		c := t.changes[o.sorted]
		v := int32(c.vertex())
		if o.behind[o.sorted] = o.buckets.remove(v); o.behind[o.sorted] != v {
			changed = append(changed, v)
		}
		if t.marks[v] = 0; !c.closes() {
			t.marks[v] = int32(bits.OnesCount64(c.before) - 1)
		}
	}
	changed = slices.DeleteFunc(changed, func(v int32) bool { return t.marks[v] == 0 })
	for _, v := range t.arrange(t.changes[start].vertex(), changed) {
		o.buckets.insert(v, o.buckets.head(o.bucket(int(v), int(t.marks[v]))))
		t.marks[v] = 0
	}
}

// undo takes all but so many changes out of the buckets.
func (o *dynamicOrder) undo(keep int) {
	changes := o.trail.changes
	for end := o.sorted; end > keep; {
		start := end - 1
		for o.trail.lookAhead && !changes[start].chosen() {
			start--
		}
		for i := start; i < end; i++ {
			o.buckets.remove(int32(element(changes, i).vertex()))
		}
		for ; end > start; end-- {
			if v, behind := int32(element(changes, end-1).vertex()), *element(o.behind, end-1); behind != v {
				o.buckets.insert(v, behind)
			}
		}
	}
	o.sorted, o.patience = keep, fullPatience
}
