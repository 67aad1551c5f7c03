package worker

import (
	"slices"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/runner/measure"
	"github.com/colorbench/colorbench/internal/testgraphs"
	"github.com/colorbench/colorbench/solvers"
	"github.com/colorbench/colorbench/solvers/builtin"
)

func TestTheMedianRenumberingIsThatOfSolvingThemAll(t *testing.T) {
	solver, _ := builtin.New(builtin.Spec{Name: "BT-FC1"})
	statuses := map[solvers.Status]bool{}
	for seed := range uint64(30) {
		p := solvers.Problem{Graph: testgraphs.Random(seed, 60, 0.07), K: 3, NodeLimit: 150}
		var all []renumbering
		var nodes []int64
		for i := range 7 {
			all = append(all, renumber(p.Graph, i))
			whole, _ := solver.Solve(t.Context(), solvers.Problem{Graph: all[i].graph, K: p.K})
			nodes = append(nodes, whole.Nodes)
		}
		slices.Sort(nodes)
		a := solveMedian(solver, p, measure.Limits{CPU: time.Minute}, all).Answer
		if err := builtin.Check(p, a); err != nil || a.Nodes != min(nodes[3], p.NodeLimit) || (a.Status == solvers.Unknown) != (nodes[3] > p.NodeLimit) {
			t.Errorf("seed %d: %s in %d nodes (%v), but the seven need %v", seed, a.Status, a.Nodes, err, nodes)
		}
		statuses[a.Status] = true
	}
	if len(statuses) != 3 {
		t.Errorf("the graphs gave only %v", statuses)
	}
}
