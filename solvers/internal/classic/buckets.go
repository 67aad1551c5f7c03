package classic

// buckets is an array of circular doubly linked lists of vertices, with adding and
// deleting in constant time. Backtracking restores each vertex to its exact place.
type buckets struct {
	links    []link // the vertices, and then the head of each list
	vertices int32
	// occupied holds every list that has a vertex, so that finding the first needs no
	// scan of the array. A list that has emptied stays in it until first comes across it.
	occupied indexSet
	moves    []move
}

type link struct{ previous, next int32 }

// A move records that a vertex left its place behind another link.
type move struct{ vertex, behind int32 }

func newBuckets(vertices, lists, moves int) buckets {
	links := make([]link, vertices+lists)
	for i := range int32(len(links)) {
		links[i] = link{i, i}
	}
	return buckets{links: links, vertices: int32(vertices), occupied: newIndexSet(lists), moves: make([]move, 0, moves)}
}

// first returns the front vertex of the lowest list that has one.
func (b *buckets) first() int32 {
	for {
		list := b.occupied.lowest()
		if v := b.links[b.vertices+list].next; v < b.vertices {
			return v
		}
		b.occupied.remove(list)
	}
}

// pushFront adds v, which is in no list.
func (b *buckets) pushFront(v, list int32) {
	insert(b.links, v, b.vertices+list)
	b.occupied.add(list)
}

// remove takes v from its list, and leaves it linked to itself.
func (b *buckets) remove(v int32) {
	b.moves = append(b.moves, move{v, unlink(b.links, v)})
	b.links[v] = link{v, v}
}

// undo reverses all but the first keep moves.
func (b *buckets) undo(keep int) {
	links, undone := b.links, b.moves[keep:]
	for i := len(undone) - 1; i >= 0; i-- {
		m := undone[i]
		unlink(links, m.vertex)
		insert(links, m.vertex, m.behind)
		if m.behind >= b.vertices {
			b.occupied.add(m.behind - b.vertices)
		}
	}
	b.moves = b.moves[:keep]
}

func insert(links []link, v, behind int32) {
	next := links[behind].next
	links[v] = link{behind, next}
	links[behind].next, links[next].previous = v, v
}

func unlink(links []link, v int32) (behind int32) {
	l := links[v]
	links[l.previous].next, links[l.next].previous = l.next, l.previous
	return l.previous
}
