package tuned

import "github.com/colorbench/colorbench/internal/solvers/budget"

// workBatch is how much work a meter gathers before it reports.
const workBatch = 1 << 12

// A meter reports work to a budget in batches, which keeps a call out of every node.
type meter struct {
	budget *budget.Budget
	credit int
}

// charge accounts for work. If the budget has ended, it refuses a later node.
func (m *meter) charge(work int) {
	if m.credit -= work; m.credit < 0 {
		m.report()
	}
}

//go:noinline
func (m *meter) report() {
	m.budget.Spend(workBatch - m.credit)
	m.credit = workBatch
}
