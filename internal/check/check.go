// Package check verifies answers before they are recorded or printed. It shares
// no code with the solvers, so that one mistake cannot both make a wrong answer and pass it.
package check

import (
	"errors"
	"fmt"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers"
)

// An EdgeError is an edge whose ends have the same colour.
type EdgeError struct {
	U, V  int // numbered from 1, as in graph files
	Color int
}

func (e *EdgeError) Error() string { return e.labeled(fromOne) }

func (e *EdgeError) labeled(label func(int) string) string {
	return fmt.Sprintf("edge %s-%s has colour %d at both ends", label(e.U-1), label(e.V-1), e.Color)
}

func fromOne(v int) string { return fmt.Sprint(v + 1) }

// Coloring verifies that coloring gives every vertex of g a colour from 1 and
// neighbours different ones, and returns the number of distinct colours.
// The first bad edge is reported as an [*EdgeError].
func Coloring(g *graph.Graph, coloring []int) (colors int, err error) {
	if len(coloring) != g.Vertices() {
		return 0, fmt.Errorf("the colouring has %d entries, but the graph has %d vertices", len(coloring), g.Vertices())
	}
	seen := map[int]bool{}
	for v, color := range coloring {
		if color < 1 {
			return 0, fmt.Errorf("vertex %d has colour %d, but colours start at 1", v+1, color)
		}
		seen[color] = true
	}
	for e := range g.AllEdges() {
		if coloring[e.U] == coloring[e.V] {
			return 0, &EdgeError{U: int(e.U) + 1, V: int(e.V) + 1, Color: coloring[e.U]}
		}
	}
	return len(seen), nil
}

// Clique verifies that the vertices, numbered from 0, are all adjacent. The
// first pair that is not is reported as a [*GapError].
func Clique(g *graph.Graph, clique []int) error {
	for i, v := range clique {
		if v < 0 || v >= g.Vertices() {
			return fmt.Errorf("the clique has the vertex %d, outside 1 to %d", v+1, g.Vertices())
		}
		for _, u := range clique[:i] {
			if !g.Adjacent(u, v) {
				return &GapError{Witness: "clique", U: u + 1, V: v + 1}
			}
		}
	}
	return nil
}

// A GapError is two vertices of a clique or a cycle, numbered from 1, that no edge joins.
type GapError struct {
	Witness string
	U, V    int
}

func (e *GapError) Error() string { return e.labeled(fromOne) }

func (e *GapError) labeled(label func(int) string) string {
	return fmt.Sprintf("the %s lacks the edge %s-%s", e.Witness, label(e.U-1), label(e.V-1))
}

// Answer verifies all of a that can be verified without a search. Refutations and
// lower bounds carry no certificate: they fail only where a colouring is sure to exist.
func Answer(p solvers.Problem, a solvers.Answer) error {
	switch a.Status {
	case solvers.Colorable, solvers.Uncolorable, solvers.Optimal, solvers.Unknown:
	default:
		return fmt.Errorf("status %q is none of colorable, uncolorable, optimal and unknown", a.Status)
	}
	if err := errors.Join(Clique(p.Graph, a.Clique), OddCycle(p.Graph, a.OddCycle)); err != nil {
		return err
	}
	switch {
	case p.K < 0:
		return fmt.Errorf("k = %d is negative", p.K)
	case a.Nodes < 0:
		return fmt.Errorf("the node count %d is negative", a.Nodes)
	case p.NodeLimit > 0 && a.Nodes > p.NodeLimit:
		return fmt.Errorf("%d nodes exceed the limit of %d", a.Nodes, p.NodeLimit)
	case p.K > 0:
		return decision(p.Graph, p.K, a)
	default:
		return optimization(p.Graph, a)
	}
}

func decision(g *graph.Graph, k int, a solvers.Answer) error {
	switch {
	case a.Status == solvers.Optimal:
		return fmt.Errorf("status optimal does not say whether %d colours suffice", k)
	case a.Lower != 0 || a.Upper != 0:
		return fmt.Errorf("the bounds %d to %d do not belong in an answer for k = %d", a.Lower, a.Upper, k)
	case a.Status == solvers.Colorable:
		if _, err := Coloring(g, a.Coloring); err != nil {
			return err
		}
		return atMost(a.Coloring, k)
	case len(a.Coloring) > 0:
		return fmt.Errorf("status %s comes with a colouring", a.Status)
	}
	if degree := g.Stats().MaxDegree; a.Status == solvers.Uncolorable && k > degree {
		return fmt.Errorf("status uncolorable is wrong: %d colours always suffice at maximum degree %d", k, degree)
	}
	return nil
}

func optimization(g *graph.Graph, a solvers.Answer) error {
	enough := min(g.Stats().MaxDegree+1, g.Vertices())
	switch {
	case a.Status == solvers.Colorable || a.Status == solvers.Uncolorable:
		return fmt.Errorf("status %s needs a k, but the question was the chromatic number", a.Status)
	case a.Lower < 0 || a.Upper < 0:
		return fmt.Errorf("the bounds %d to %d include a negative one", a.Lower, a.Upper)
	case a.Lower > enough:
		return fmt.Errorf("the lower bound %d is wrong: the degrees show that %d colours suffice", a.Lower, enough)
	case a.Status == solvers.Optimal && a.Lower != a.Upper:
		return fmt.Errorf("status optimal comes with the unequal bounds %d and %d", a.Lower, a.Upper)
	case a.Status == solvers.Unknown && a.Upper == 0:
		if len(a.Coloring) > 0 {
			return errors.New("the answer has a colouring but no upper bound")
		}
		return nil
	case a.Lower > a.Upper:
		return fmt.Errorf("the lower bound %d is above the upper bound %d", a.Lower, a.Upper)
	}
	colors, err := Coloring(g, a.Coloring)
	if err != nil {
		return err
	}
	if colors != a.Upper {
		return fmt.Errorf("the upper bound is %d, but the colouring uses %d colours", a.Upper, colors)
	}
	return atMost(a.Coloring, a.Upper)
}

func atMost(coloring []int, k int) error {
	for v, color := range coloring {
		if color > k {
			return fmt.Errorf("vertex %d has colour %d, outside 1 to %d", v+1, color, k)
		}
	}
	return nil
}
