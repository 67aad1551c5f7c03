package tuned

import "github.com/colorbench/colorbench/solvers/internal/budget"

// These bound the memory accesses and the nodes between two looks at the budget.
const effortPerGrant, nodesPerGrant = 1 << 22, 1 << 12

// A tally counts nodes and work against grants from a budget, which keeps a call out of every node.
type tally struct {
	budget           *budget.Budget
	granted          int
	work             int64 // since the last grant
	batch, maxDegree int
}

// newTally is for a search whose node takes at most so many memory accesses.
func newTally(b *budget.Budget, maxDegree, nodeEffort int) tally {
	return tally{budget: b, batch: min(1+effortPerGrant/nodeEffort, nodesPerGrant), maxDegree: maxDegree}
}

// visit counts a node at a vertex of this degree, if the budget allows.
func (t *tally) visit(degree int) bool {
	if t.granted == 0 && !t.renew(1) {
		return false
	}
	t.granted--
	t.work += int64(degree)
	return true
}

// visitAll counts several nodes. If the budget might end among them, it counts none, and they must be visited in their order.
func (t *tally) visitAll(nodes, work int) bool {
	if t.granted < nodes && !t.renew(nodes) {
		return false
	}
	t.granted -= nodes
	t.work += int64(work)
	return true
}

// renew asks for a new grant, and reports whether that covers so many nodes. The search must need at least one.
//
//go:noinline
func (t *tally) renew(nodes int) bool {
	t.settle()
	t.granted = t.budget.Grant(max(t.batch, nodes), t.maxDegree)
	return t.granted >= nodes
}

// settle brings the budget's counts up to date.
func (t *tally) settle() {
	t.budget.Settle(t.granted, t.work)
	t.granted, t.work = 0, 0
}

// nodes returns how many have been visited.
func (t *tally) nodes() int64 { return t.budget.Nodes() - int64(t.granted) }
