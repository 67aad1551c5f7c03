package tuned

import "github.com/colorbench/colorbench/solvers/internal/budget"

// effortBatch is how much effort a meter gathers before it reports.
const effortBatch = 1 << 12

// A meter reports effort to a budget in batches, which keeps a call out of every node.
type meter struct {
	budget *budget.Budget
	credit int
}

// charge accounts for effort. If the budget has ended, it refuses a later node.
func (m *meter) charge(effort int) {
	if m.credit -= effort; m.credit < 0 {
		m.report()
	}
}

//go:noinline
func (m *meter) report() {
	m.budget.Spend(effortBatch - m.credit)
	m.credit = effortBatch
}
