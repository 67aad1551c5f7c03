// Heuristics is colorbench with two solvers that prove nothing. From the project's root:
//
//	go run ./examples/heuristics run examples/heuristics/suite.toml
package main

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/colorbench/colorbench"
	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers"
)

func main() {
	colorbench.Main(map[string]solvers.Solver{"random-greedy": greedy{}, "iterated-greedy": greedy{byClass: true}})
}

// greedy colours first-fit, in order after order. By class, each order keeps the last colouring's
// classes together, and so never needs more colours (Culberson's iterated greedy).
type greedy struct{ byClass bool }

const orders = 2000

func (h greedy) Solve(ctx context.Context, p solvers.Problem) (solvers.Answer, error) {
	if p.K != 0 {
		return solvers.Answer{}, errors.New("this heuristic takes no k")
	}
	random := rand.New(rand.NewPCG(p.Seed, 0))
	best, order := solvers.Answer{Status: solvers.Unknown}, random.Perm(p.Graph.Vertices())
	for i := 0; i < orders && ctx.Err() == nil; i++ {
		coloring, colors := firstFit(p.Graph, order)
		if best.Coloring == nil || colors < best.Upper {
			if best.Coloring, best.Upper = coloring, colors; p.Progress != nil {
				p.Progress(0, colors, "")
			}
		}
		random.Shuffle(len(order), func(a, b int) { order[a], order[b] = order[b], order[a] })
		if rank := random.Perm(colors + 1); h.byClass {
			slices.SortFunc(order, func(u, v int) int { return rank[coloring[u]] - rank[coloring[v]] })
		}
	}
	return best, nil
}

func firstFit(g *graph.Graph, order []int) (coloring []int, colors int) {
	coloring, takenFor := make([]int, len(order)), make([]int, len(order)+1)
	for _, v := range order {
		for _, u := range g.Neighbors(v) {
			takenFor[coloring[u]] = v + 1
		}
		for coloring[v] = 1; takenFor[coloring[v]] == v+1; {
			coloring[v]++
		}
		colors = max(colors, coloring[v])
	}
	return coloring, colors
}
