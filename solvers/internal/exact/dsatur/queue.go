package dsatur

type entry struct {
	key    int64
	vertex int32
}

// A queue is a binary max-heap in which a vertex's key can be raised.
type queue struct {
	entries []entry
	place   []int32 // -1 once popped
}

func (q *queue) holds(v int32) bool { return q.place[v] >= 0 }

func (q *queue) put(at int, e entry) { q.entries[at], q.place[e.vertex] = e, int32(at) }

func (q *queue) push(e entry) {
	q.entries = append(q.entries, e)
	q.siftUp(len(q.entries)-1, e)
}

func (q *queue) raise(v int32, by int64) {
	at := int(q.place[v])
	q.siftUp(at, entry{q.entries[at].key + by, v})
}

func (q *queue) siftUp(at int, e entry) {
	for ; at > 0 && q.entries[(at-1)/2].key < e.key; at = (at - 1) / 2 {
		q.put(at, q.entries[(at-1)/2])
	}
	q.put(at, e)
}

func (q *queue) pop() int32 {
	top, size := q.entries[0].vertex, len(q.entries)-1
	last, at := q.entries[size], 0
	for child := 1; child < size; at, child = child, 2*child+1 {
		if child+1 < size && q.entries[child+1].key > q.entries[child].key {
			child++
		}
		if q.entries[child].key <= last.key {
			break
		}
		q.put(at, q.entries[child])
	}
	q.put(at, last)
	q.entries, q.place[top] = q.entries[:size], -1
	return top
}
