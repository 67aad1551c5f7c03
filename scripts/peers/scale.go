package main

import (
	"fmt"
	"math/rand/v2"

	"github.com/colorbench/colorbench/graph"
)

// scaleColors is enough for no variant to backtrack, which measureScale checks.
const scaleColors = 16

// sparse has an average degree of about 6, besides a hub next to a tenth of the vertices.
func sparse(n int32) (*graph.Graph, error) {
	random := rand.New(rand.NewPCG(1, 1))
	var edges []graph.Edge
	for v := range n {
		for range 3 {
			edges = append(edges, graph.Edge{U: v, V: (v + 1 + random.Int32N(n-1)) % n})
		}
		if v%10 == 1 {
			edges = append(edges, graph.Edge{U: 0, V: v})
		}
	}
	return graph.New(int(n), edges)
}

func measureScale(dir string, count int) error {
	sizes := []int32{10_000, 100_000}
	for _, n := range sizes {
		g, err := sparse(n)
		if err == nil {
			err = writeGraph(dir, fmt.Sprint("sparse_", n), g)
		}
		if err != nil {
			return err
		}
	}
	fmt.Print("| solver | classic, 10,000 | classic, 100,000 | tuned, 10,000 | tuned, 100,000 |\n|---|--:|--:|--:|--:|\n")
	for _, v := range variants {
		fmt.Printf("| %s |", v)
		for _, engine := range []program{classic, tunedPaths()[0]} {
			for _, n := range sizes {
				if err := printScaleCell(engine, v, graphFile(dir, fmt.Sprint("sparse_", n)), n, count); err != nil {
					return err
				}
			}
		}
		fmt.Println()
	}
	return nil
}

func printScaleCell(engine program, solver, file string, vertices int32, count int) error {
	var runs []run
	var peak int64
	for range count {
		r, err := engine.run(file, cell{solver: solver, k: scaleColors})
		if err != nil {
			return err
		} else if r.nodes != int64(vertices) {
			return fmt.Errorf("%s backtracked on %d vertices", solver, vertices)
		}
		runs, peak = append(runs, r), max(peak, r.peakBytes)
	}
	fmt.Printf(" %.1f ms", medianMS(runs))
	if peak > 0 {
		fmt.Printf(", %d MiB", peak>>20)
	}
	fmt.Print(" |")
	return nil
}
