package fractional

import (
	"cmp"
	"slices"

	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
)

// A column is a stable set or, with a cost of 0, the surplus of its one vertex.
type column struct {
	members []int32
	cost    float64
}

// barredCost drives a set that branching forbids out of the basis, so that a node starts from the last one's.
const barredCost = 50

const tolerance = 1e-7

// A cover is the linear program that covers every vertex with the fewest stable sets, in fractions. It is a revised
// simplex with a dense inverse, since gonum's starts anew for each added column and gives no duals.
// Its rounding can only slow the search. Each product is converted, so that no machine fuses it with a sum.
type cover struct {
	n       int
	pool    []*column // every set kept
	allowed []*column
	surplus []*column
	basis   []*column
	inverse []float64
	amount  []float64 // of each basic column
	dual    []float64 // of each vertex
	pivots  int       // since the inverse was exact
	random  *effort.Random
}

func newCover(n int, random *effort.Random) *cover {
	c := &cover{n: n, basis: make([]*column, n), inverse: make([]float64, n*n), amount: make([]float64, n), dual: make([]float64, n), random: random}
	for v := range int32(n) {
		c.surplus = append(c.surplus, &column{members: []int32{v}})
	}
	c.restart()
	return c
}

// restart covers each vertex by itself. The demands differ a little, so that the simplex does not stall.
func (c *cover) restart() {
	clear(c.inverse)
	for v := range c.n {
		c.basis[v] = &column{members: c.surplus[v].members, cost: 1}
		c.inverse[v*c.n+v], c.amount[v] = 1, 1+float64(c.random.Below(1000)+1)/1e8
	}
	c.pivots = 0
}

// restrict allows only some of the sets.
func (c *cover) restrict(allows func([]int32) bool) (work int) {
	if c.pivots > 200*c.n {
		c.restart()
	}
	c.allowed = c.allowed[:0]
	for _, set := range c.pool {
		if set.cost = barredCost; allows(set.members) {
			set.cost, c.allowed = 1, append(c.allowed, set)
		}
	}
	clear(c.dual)
	for i, set := range c.basis {
		if set.cost == 0 {
			continue
		}
		if set.cost = barredCost; allows(set.members) {
			set.cost = 1
		}
		addMultiple(c.dual, c.row(i), set.cost)
	}
	return 40*len(c.pool) + c.n*c.n
}

func (c *cover) row(i int) []float64 { return c.inverse[i*c.n:][:c.n] }

func addMultiple(to, from []float64, factor float64) {
	from = from[:len(to)]
	for ; len(to) >= 4 && len(from) >= 4; to, from = to[4:], from[4:] {
		to[0] += float64(factor * from[0])
		to[1] += float64(factor * from[1])
		to[2] += float64(factor * from[2])
		to[3] += float64(factor * from[3])
	}
	for j := range to {
		to[j] += float64(factor * from[j])
	}
}

func (c *cover) add(members []int32) {
	set := &column{members, 1}
	c.pool, c.allowed = append(c.pool, set), append(c.allowed, set)
}

// thin forgets the sets that are furthest from entering, once there are many.
func (c *cover) thin() {
	if len(c.pool) < 12*c.n {
		return
	}
	slices.SortStableFunc(c.pool, func(a, b *column) int { return cmp.Compare(c.reducedCost(a), c.reducedCost(b)) })
	c.pool = c.pool[:6*c.n]
	c.allowed = slices.DeleteFunc(slices.Clone(c.pool), func(set *column) bool { return set.cost != 1 })
}

func (c *cover) reducedCost(set *column) float64 {
	if set.cost == 0 {
		return c.dual[set.members[0]]
	}
	cost := set.cost
	for _, v := range set.members {
		cost -= c.dual[v]
	}
	return cost
}

// optimize pivots until no allowed set improves the cover, and is false if the routine refuses first.
func (c *cover) optimize(r *effort.Routine) bool {
	direction := make([]float64, c.n)
	for {
		var entering *column
		least := -tolerance
		for _, sets := range [][]*column{c.surplus, c.allowed} {
			for _, set := range sets {
				if cost := c.reducedCost(set); cost < least {
					entering, least = set, cost
				}
			}
		}
		if entering == nil {
			return r.Work(5 * len(c.allowed))
		}
		if !r.Work(5*len(c.allowed) + c.pivot(entering, least, direction)) {
			return false
		}
	}
}

func (c *cover) pivot(entering *column, reducedCost float64, direction []float64) (work int) {
	leaving, step := -1, 0.0
	for i := range direction {
		row, sum := c.row(i), 0.0
		for _, v := range entering.members {
			sum += row[v]
		}
		if entering.cost == 0 {
			sum = -sum
		}
		if direction[i] = sum; sum > 1e-6 && (leaving < 0 || max(c.amount[i], 0) < float64(step*sum)) {
			leaving, step = i, max(c.amount[i], 0)/sum
		}
	}
	if leaving < 0 { // only rounding can make the program unbounded
		c.restart()
		for v := range c.dual {
			c.basis[v].cost, c.dual[v] = barredCost, barredCost
		}
		return c.n * c.n
	}
	pivotRow := c.row(leaving)
	for j := range pivotRow {
		pivotRow[j] /= direction[leaving]
	}
	for i, rate := range direction {
		if i != leaving && (rate > 1e-11 || rate < -1e-11) {
			addMultiple(c.row(i), pivotRow, -rate)
			c.amount[i] -= float64(step * rate)
			work += c.n / 3
		}
	}
	addMultiple(c.dual, pivotRow, reducedCost)
	c.basis[leaving], c.amount[leaving] = entering, step
	c.pivots++
	return work + c.n*(5+len(entering.members))
}
