package fractional

import (
	"cmp"
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
	"github.com/colorbench/colorbench/solvers/internal/exact/stable"
)

// A balancer is column generation whose weights give a bound at any time. The simplex's duals do not: they swing
// from one extreme to another until the end. Here the weights move smoothly, to lower a high power mean of the
// sets' weights, which nears the heaviest as the power rises. Each product is converted, so that no machine fuses it with a sum.
type balancer struct {
	routine  *effort.Routine
	rows     stable.Graph
	vertices []int32
	walk     *stable.Walk

	pool  []pooledSet
	known map[uint64]bool // the pool's hashes
	codes []uint64        // a set's hash is the sum of its members' codes

	weights, velocity, pressure []float64
	heaviest                    float64 // in the pool, as last weighed
	squarings                   int     // the power is 2 to this
}

type pooledSet struct {
	members []int32
	hash    uint64
	weight  float64
}

const (
	firstSquarings, lastSquarings = 4, 11
	stepsPerRound                 = 12
	momentum                      = 0.85
	// A power is kept while each of its rounds betters the bound by this share, divided by the power.
	leastGain, patience = 0.05, 4
	setsPerVertex       = 60
)

// ByBalancing climbs towards the fractional chromatic number, and proves each whole number on the way that it has time for.
func ByBalancing(g *graph.Graph, coloring []int32, seed uint64, b Bounds, r *effort.Routine) {
	n, random := g.Vertices(), effort.NewRandom(seed)
	s := &balancer{
		routine: r, rows: stable.From(g), vertices: stable.Range(n), known: map[uint64]bool{},
		weights: slices.Repeat([]float64{1}, n), velocity: make([]float64, n), pressure: make([]float64, n),
	}
	s.walk = stable.NewWalk(s.rows, s.vertices, random, r)
	for range n {
		s.codes = append(s.codes, random.Uint64())
	}
	for _, class := range classesOf(coloring) {
		s.add(class)
	}
	var spare int64 // the work of balancing, less that of proofs
	best, proposal := 0.0, []int64(nil)
	for s.squarings = firstSquarings; s.squarings <= lastSquarings; s.squarings++ {
		for mark, stalled := 0.0, 0; stalled < patience; stalled++ {
			before := r.Worked()
			weights, estimate := s.round()
			if r.Closed() {
				return
			}
			if estimate > float64(mark*(1+leastGain/s.power())) {
				mark, stalled = estimate, -1
			}
			if estimate > best {
				best, proposal = estimate, weights
			}
			last := s.squarings == lastSquarings && stalled == patience-1
			if spare += r.Worked() - before; spare > 0 || last {
				before = r.Worked()
				if !s.prove(proposal, best, b) {
					best, mark, stalled = 0, 0, -1
				}
				spare = min(spare, 0) - (r.Worked() - before)
			}
		}
	}
}

func (s *balancer) power() float64 { return float64(int(1) << s.squarings) }

// round moves the weights, and adds the sets that they make heavy. It returns them, and their bound if no other set is heavier.
func (s *balancer) round() (weights []int64, estimate float64) {
	for range stepsPerRound {
		s.step()
	}
	s.weigh()
	for _, weight := range s.weights {
		weights = append(weights, int64(weight/s.heaviest*unit))
	}
	heaviest, added := int64(unit), 0
	s.walk.Sample(weights, unit-3*unit>>s.squarings, 2*len(weights), s.routine, func(set []int32) bool {
		heaviest = max(heaviest, weightOf(set, weights))
		if s.add(set) {
			added++
		}
		return added < len(weights)
	})
	s.thin()
	return weights, float64(sum(weights)) / float64(heaviest)
}

// prove bears out as much of an estimate as is true, if that raises the bound. It reports whether it met no set that the walk had missed.
func (s *balancer) prove(weights []int64, estimate float64, b Bounds) (asEstimated bool) {
	pooled := len(s.pool)
	for !s.routine.Closed() {
		least, greatest := b.Open()
		k, found := min(int(estimate-1e-4), greatest), 0
		if k < least {
			break
		}
		if stable.Heavier(s.rows, weights, heaviestAllowed(weights, k), s.routine, func(set []int32) bool {
			s.add(set)
			estimate = min(estimate, float64(sum(weights))/float64(weightOf(set, weights)))
			found++
			return found < len(weights)/8
		}) && found == 0 {
			b.Weigh(k+1, weights)
			break
		}
	}
	return len(s.pool) == pooled
}

// add reports whether a set, made maximal, is new to the pool.
func (s *balancer) add(set []int32) bool {
	hashOf := func(set []int32) (hash uint64) {
		for _, v := range set {
			hash += s.codes[v]
		}
		return hash
	}
	if s.known[hashOf(set)] {
		return false
	}
	set = s.rows.Maximal(set, s.vertices)
	s.routine.Charge(5 * len(s.vertices))
	hash := hashOf(set)
	if s.known[hash] {
		return false
	}
	s.pool, s.known[hash] = append(s.pool, pooledSet{members: set, hash: hash}), true
	return true
}

// thin forgets the lightest sets, once there are many.
func (s *balancer) thin() {
	if len(s.pool) <= setsPerVertex*len(s.vertices) {
		return
	}
	s.weigh()
	slices.SortStableFunc(s.pool, func(a, b pooledSet) int { return cmp.Compare(b.weight, a.weight) })
	for _, set := range s.pool[len(s.pool)/2:] {
		delete(s.known, set.hash)
	}
	s.pool = s.pool[:len(s.pool)/2]
	s.routine.Work(400 * len(s.pool))
}

func (s *balancer) weigh() {
	work := 0
	s.heaviest = 0
	for i := range s.pool {
		set, weight := &s.pool[i], 0.0
		for _, v := range set.members {
			weight += s.weights[v]
		}
		if set.weight, work = weight, work+4+len(set.members); weight > s.heaviest {
			s.heaviest = weight
		}
	}
	s.routine.Work(work)
}

// step moves weight from the vertices that heavy sets press on most to the others. At the best weights, the pressure is even.
func (s *balancer) step() {
	s.weigh()
	clear(s.pressure)
	work, negligible := 50*len(s.weights), float64(s.heaviest*max(1-16/s.power(), 0.25))
	for _, set := range s.pool {
		if work += 2; set.weight > negligible {
			force := set.weight / s.heaviest
			for range s.squarings {
				force *= force
			}
			for _, v := range set.members {
				s.pressure[v] += force
			}
			work += 3*s.squarings + len(set.members)
		}
	}
	var total, pressed float64
	for v, weight := range s.weights {
		total, pressed = total+weight, pressed+float64(weight*s.pressure[v])
	}
	mean, average := pressed/total, total/float64(len(s.weights))
	for v, pressure := range s.pressure {
		// A weight that grows by the share x raises its sets' force by up to the share x × power.
		s.velocity[v] = float64(momentum*s.velocity[v]) + (mean-pressure)/(mean+pressure)/s.power()
		// A weight near 0 moves by more than its own share, or it could neither get there nor come back.
		if s.weights[v] += float64(s.velocity[v] * max(s.weights[v], average)); s.weights[v] < 0 {
			s.weights[v], s.velocity[v] = 0, 0
		}
		s.weights[v] /= average
	}
	s.routine.Work(work)
}
