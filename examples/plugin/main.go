// Plugin is colorbench with one more solver, written in Go. From the project's root:
//
//	go run ./examples/plugin run examples/plugin/suite.toml
package main

import (
	"context"
	"errors"
	"slices"

	"github.com/colorbench/colorbench"
	"github.com/colorbench/colorbench/solvers"
)

func main() {
	colorbench.Main(map[string]solvers.Solver{"in-order": inOrder{}})
}

// inOrder backtracks over the vertices in the order of their numbers.
type inOrder struct{}

func (inOrder) Solve(ctx context.Context, p solvers.Problem) (solvers.Answer, error) {
	if p.K == 0 {
		return solvers.Answer{}, errors.New("in-order needs a k")
	}
	answer := solvers.Answer{Status: solvers.Unknown}
	coloring := make([]int, p.Graph.Vertices())
	for v := 0; v < len(coloring); {
		switch {
		case v < 0:
			answer.Status = solvers.Uncolorable
			return answer, nil
		case ctx.Err() != nil, p.NodeLimit > 0 && answer.Nodes == p.NodeLimit:
			return answer, nil
		}
		if coloring[v]++; coloring[v] > p.K {
			coloring[v] = 0
			v--
		} else if !slices.ContainsFunc(p.Graph.Neighbors(v), func(u int32) bool { return coloring[u] == coloring[v] }) {
			answer.Nodes++
			v++
		}
	}
	answer.Status, answer.Coloring = solvers.Colorable, coloring
	return answer, nil
}
