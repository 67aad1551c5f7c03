package check_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/internal/check"
	"github.com/colorbench/colorbench/solvers"
)

func path(t *testing.T) *graph.Graph {
	g, err := graph.New(3, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestColoring(t *testing.T) {
	if colors, err := check.Coloring(path(t), []int{9, 4, 9}); colors != 2 || err != nil {
		t.Errorf("got %d, %v; want 2 colours", colors, err)
	}
	_, err := check.Coloring(path(t), []int{5, 5, 5})
	if edge, ok := errors.AsType[*check.EdgeError](err); !ok || *edge != (check.EdgeError{U: 1, V: 2, Color: 5}) {
		t.Errorf("got %v, want the first edge", err)
	}
}

func TestAnswer(t *testing.T) {
	type answer = solvers.Answer
	const yes, no, optimal, unknown = solvers.Colorable, solvers.Uncolorable, solvers.Optimal, solvers.Unknown
	two := []int{1, 2, 1}
	for _, c := range []struct {
		k     int
		a     answer
		fault string
	}{
		{2, answer{Status: yes, Coloring: two, Nodes: 10}, ""},
		{1, answer{Status: no}, ""},
		{2, answer{Status: unknown}, ""},
		{0, answer{Status: unknown, Lower: 2}, ""},
		{0, answer{Status: unknown, Coloring: two, Lower: 1, Upper: 2}, ""},
		{0, answer{Status: optimal, Coloring: two, Lower: 2, Upper: 2}, ""},
		{2, answer{Status: "sat"}, "is none of"},
		{-1, answer{Status: no}, "negative"},
		{2, answer{Status: unknown, Nodes: -1}, "negative"},
		{2, answer{Status: unknown, Nodes: 11}, "exceed"},
		{2, answer{Status: yes}, "0 entries"},
		{2, answer{Status: yes, Coloring: []int{1, 0, 1}}, "vertex 2 has colour 0"},
		{2, answer{Status: yes, Coloring: []int{1, 3, 1}}, "outside 1 to 2"},
		{2, answer{Status: yes, Coloring: []int{1, 2, 2}}, "edge 2-3"},
		{2, answer{Status: yes, Coloring: two, Lower: 3}, "do not belong"},
		{2, answer{Status: no, Coloring: two}, "comes with a colouring"},
		{3, answer{Status: no}, "always suffice"},
		{2, answer{Status: optimal}, "does not say"},
		{0, answer{Status: yes, Coloring: two}, "needs a k"},
		{0, answer{Status: optimal}, "0 entries"},
		{0, answer{Status: optimal, Coloring: two, Lower: 1, Upper: 2}, "unequal"},
		{0, answer{Status: optimal, Coloring: two, Lower: 3, Upper: 3}, "uses 2"},
		{0, answer{Status: optimal, Coloring: []int{1, 3, 1}, Lower: 2, Upper: 2}, "outside 1 to 2"},
		{0, answer{Status: unknown, Coloring: two}, "no upper bound"},
		{0, answer{Status: unknown, Coloring: two, Lower: 3, Upper: 2}, "above"},
		{0, answer{Status: unknown, Lower: 4}, "3 colours suffice"},
		{0, answer{Status: unknown, Lower: -1}, "negative"},
	} {
		err := check.Answer(solvers.Problem{Graph: path(t), K: c.k, NodeLimit: 10}, c.a)
		if (err == nil) != (c.fault == "") || err != nil && !strings.Contains(err.Error(), c.fault) {
			t.Errorf("k = %d, %+v: got %v, want %q", c.k, c.a, err, c.fault)
		}
	}
}
