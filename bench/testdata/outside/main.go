// This program is built as a module of its own, and so sees only what is public.
package main

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/colorbench/colorbench/bench"
	"github.com/colorbench/colorbench/instances"
	"github.com/colorbench/colorbench/solvers"
	"github.com/colorbench/colorbench/solvers/builtin"
)

func main() {
	exact := must(builtin.New(builtin.Spec{Name: "exact"}))
	check(bench.Register(map[string]solvers.Solver{"mine": exact}))
	ctx := context.Background()

	check(os.WriteFile("cycle.csv", []byte("ann,bob\nbob,cy\ncy,di\ndi,ed\ned,ann\n"), 0o666))
	in := must(instances.ReadFile("cycle.csv", instances.ReadOptions{}))
	problem := solvers.Problem{Graph: in.Graph}
	answer := must(exact.Solve(ctx, problem))
	check(builtin.Check(problem, answer))
	fmt.Println(in.Label(0), answer.Upper)

	check(os.WriteFile("suite.toml", []byte("graphs = 'cycle.csv'\nsolvers = ['mine', 'Brown']\n"), 0o666))
	must(bench.Run(ctx, "suite.toml", "out", bench.Options{Jobs: 1}))
	results := must(bench.Load("out"))
	for _, cell := range results.Cells {
		fmt.Println(cell.Solver.Name, cell.Status, cell.Upper)
	}
	check(results.WriteReport("copy"))
	fmt.Println(must(os.Stat("copy/report.html")).Name())
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
