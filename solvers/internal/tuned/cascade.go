package tuned

import "math/bits"

// A cascade gives a vertex a colour, and goes on with the vertices that are left with one. Look-ahead must do so,
// and forward checking would choose them next. Each of these functions reports whether every domain has a colour left,
// and leaves the count of the vertices that it closed in t.closed, and the sum of their degrees in t.closedDegrees.
//
// They differ only in which forced vertex comes next. They keep little in variables, so that the inner loop has the registers.

// begin records the change that starts a cascade.
func (t *trail) begin(v int, color uint64) {
	*element(t.changes, t.top) = change{*element(t.domains, v), kindChosen + uint64(bits.TrailingZeros64(color))<<kindShift + uint64(v)}
	t.closed, t.closedDegrees = 0, 0
}

// strike closes v, whose change has been recorded, and takes its colour from its neighbours. It adds those that
// have one colour left to the forced vertices, and returns how many of those there are now, or -1 if a domain is empty.
func (t *trail) strike(v int, color uint64, waiting int) int {
	domains, neighbors := t.domains, *element(t.neighbors, v)
	*element(domains, v) = 0
	t.closed++
	t.closedDegrees += len(neighbors)
	next, forced := element(t.changes, t.top+1), element(t.forced, waiting)
	// The first listed comes last, since the latest change wins a tie.
	i := len(neighbors) - 1
	if i < fewNeighbors && t.closed > shortCascade {
		for ; i >= 0; i-- {
			u := uint64(uint32(*element(neighbors, i)))
			domain := *element(domains, int(u))
			if domain == color {
				break
			}
			*next, *forced = change{domain, u}, int32(u)
			missed := color &^ domain
			domain &^= color
			*element(domains, int(u)) = domain
			next = advanced(next, isZero(missed))
			forced = advanced(forced, isZero(domain&(domain-1)|missed))
		}
	} else {
		for ; i >= 0; i-- {
			u := uint64(uint32(*element(neighbors, i)))
			domain := *element(domains, int(u))
			if domain&color == 0 {
				continue
			} else if domain == color {
				break
			}
			*next, *forced = change{domain, u}, int32(u)
			domain ^= color
			*element(domains, int(u)) = domain
			next, forced = advanced(next, 1), advanced(forced, isZero(domain&(domain-1)))
		}
	}
	t.top = indexOf(t.changes, next)
	if i >= 0 {
		return -1
	}
	return indexOf(t.forced, forced)
}

// Among few neighbours, a test for the colour is mispredicted more often than it saves work.
// The first steps of a cascade are the exception: a search repeats them, so they are predicted.
const fewNeighbors, shortCascade = 12, 3

func isZero(word uint64) int {
	if word == 0 {
		return 1
	}
	return 0
}

// force records that v closes with its only colour, and returns that.
func (t *trail) force(v int) (color uint64) {
	color = *element(t.domains, v)
	*element(t.changes, t.top) = change{color, kindForced + uint64(v)}
	return color
}

// cascadeLatest takes the latest forced vertex next, as BT-FC1 and BT-FC2 do.
func (t *trail) cascadeLatest(v int, color uint64) bool {
	t.begin(v, color)
	waiting := t.strike(v, color, 0)
	for waiting > 0 {
		v = int(*element(t.forced, waiting-1))
		waiting = t.strike(v, t.force(v), waiting-1)
	}
	return waiting == 0
}

// cascadeEarliest is for look-ahead, where any order will do and this one fails soonest.
func (t *trail) cascadeEarliest(v int, color uint64) bool {
	t.begin(v, color)
	waiting := t.strike(v, color, 0)
	for t.closed <= waiting {
		v = int(*element(t.forced, t.closed-1))
		waiting = t.strike(v, t.force(v), waiting)
	}
	return waiting >= 0
}

// cascadeByDegree takes the latest of the highest degree next, as BT-FC3 does.
func (t *trail) cascadeByDegree(v int, color uint64) bool {
	t.begin(v, color)
	q := &t.queue
	for {
		fresh := t.strike(v, color, 0)
		if fresh < 0 {
			q.clear()
			return false
		}
		if q.length == 0 {
			if fresh == 0 {
				return true
			} else if fresh == 1 {
				v = int(*element(t.forced, 0))
				color = t.force(v)
				continue
			}
		}
		for i := range fresh {
			u := *element(t.forced, i)
			q.push(u, *element(t.rank, int(u)))
		}
		v = q.pop()
		color = t.force(v)
	}
}

// A rankQueue is a stack of vertices for each rank, and yields from the lowest.
type rankQueue struct {
	length   int
	occupied []uint64 // a bit for each rank; the tops of the others mean nothing
	tops     []int32
	below    []int32 // for each vertex; -1 at the bottom
}

func (q *rankQueue) push(v, rank int32) {
	word, shift := element(q.occupied, int(uint32(rank)/wordBits)), uint32(rank)%wordBits
	top := element(q.tops, int(rank))
	*element(q.below, int(v)), *top = *top|(int32(*word>>shift&1)-1), v
	*word |= 1 << shift
	q.length++
}

func (q *rankQueue) pop() int {
	w := 0
	for *element(q.occupied, w) == 0 {
		w++
	}
	word := element(q.occupied, w)
	top := element(q.tops, w*wordBits+bits.TrailingZeros64(*word))
	v := *top
	*top = *element(q.below, int(v))
	*word &= *word - uint64(uint32(*top)>>31)
	q.length--
	return int(v)
}

func (q *rankQueue) clear() {
	if q.length > 0 {
		q.length = 0
		clear(q.occupied)
	}
}
