package stable

import (
	"math/bits"
	"slices"

	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
)

// A Counter looks for stable sets of a given size. It is Heavier without the weights, which makes it several times as fast.
type Counter struct {
	graph   Graph
	routine *effort.Routine

	// The vertices in hand are numbered anew, so that their sets are short.
	words      int
	rows       []uint64
	candidates []uint64 // for each size that is still lacking
	branches   []uint64 // likewise
	free       []uint64
}

// NewCounter returns a counter for subsets of a graph's vertices.
func NewCounter(g Graph, r *effort.Routine) *Counter { return &Counter{graph: g, routine: r} }

// Lacks reports whether no stable set of so many lies among some vertices. It is false if the routine refuses first.
func (c *Counter) Lacks(among Set, size int) bool {
	if size == 0 {
		return false
	}
	// A key is the vertex's degree among the others, and then its number. The search branches on the last first.
	var keys []int
	for v := range among.All() {
		degree := 0
		for w, word := range among {
			degree += bits.OnesCount64(word & c.graph[v][w])
		}
		keys = append(keys, degree*MaxVertices+int(v))
	}
	slices.Sort(keys)
	n := len(keys)
	c.words = n/64 + 1
	c.rows, c.free = zeroed(c.rows, n*c.words), zeroed(c.free, c.words)
	c.candidates, c.branches = zeroed(c.candidates, (size+1)*c.words), zeroed(c.branches, (size+1)*c.words)
	for i, key := range keys {
		from, row := c.graph[key%MaxVertices], c.set(c.rows, i)
		for j, other := range keys {
			u := uint(other) % MaxVertices
			row[j/64] |= from[u/64] >> (u % 64) & 1 << (uint(j) % 64)
		}
		Set(c.set(c.candidates, size)).Add(int32(i))
	}
	return c.routine.Work(100+n*(2*n+3*len(among))) && c.lacks(size)
}

func zeroed(words []uint64, length int) []uint64 {
	words = slices.Grow(words[:0], length)[:length]
	clear(words)
	return words
}

func (c *Counter) set(list []uint64, i int) []uint64 { return list[i*c.words:][:c.words] }

func (c *Counter) lacks(size int) bool {
	candidates, branches, next := c.set(c.candidates, size), c.set(c.branches, size), c.set(c.candidates, size-1)
	copy(branches, candidates)
	if !c.routine.Work(30 + c.cover(branches, size-1)*(3+c.words/2)) {
		return false
	}
	for w := len(branches) - 1; w >= 0; w-- {
		for branches[w] != 0 {
			if size == 1 {
				return false
			}
			bit := bits.Len64(branches[w]) - 1
			branches[w] ^= 1 << bit
			candidates[w] ^= 1 << bit
			for x, neighbors := range c.set(c.rows, w*64+bit) {
				next[x] = candidates[x] &^ neighbors
			}
			if !c.lacks(size - 1) {
				return false
			}
		}
	}
	return true
}

// cover takes so many cliques out of a set, and returns their vertices' number.
// A stable set with more vertices than there are cliques has one of those that are left.
func (c *Counter) cover(set []uint64, cliques int) (taken int) {
	words := len(set)
	rows, free := c.rows, c.free[:words]
	for first := 0; cliques > 0 && first < words; {
		if set[first] == 0 {
			first++
			continue
		}
		cliques--
		for w := first; w < words; w++ {
			free[w] = set[w]
		}
		for w := first; w < words; w++ {
			for word := free[w]; word != 0; taken++ {
				row := rows[(w*64+bits.TrailingZeros64(word))*words:][:words]
				set[w] ^= word & -word
				word &= row[w]
				for x := w + 1; x < words; x++ {
					free[x] &= row[x]
				}
			}
		}
	}
	return taken
}
