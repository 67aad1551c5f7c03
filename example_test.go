package colorbench_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/colorbench/colorbench/instances"
	"github.com/colorbench/colorbench/solvers"
	"github.com/colorbench/colorbench/solvers/builtin"
)

// Read a graph file, and print its chromatic number once the answer has been checked.
func Example() {
	in, err := instances.ReadFile("instances/testdata/exams.csv", instances.ReadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	exact, _ := builtin.New(builtin.Spec{Name: "exact"})
	problem := solvers.Problem{Graph: in.Graph}
	answer, err := exact.Solve(context.Background(), problem)
	if err := errors.Join(err, builtin.Check(problem, answer)); err != nil {
		log.Fatal(err)
	}
	fmt.Println(answer.Upper)
	// Output: 2
}
