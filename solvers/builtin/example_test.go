package builtin_test

import (
	"context"
	"fmt"
	"log"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers"
	"github.com/colorbench/colorbench/solvers/builtin"
)

func pentagon() *graph.Graph {
	g, err := graph.New(5, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 3, V: 4}, {U: 4, V: 0}})
	if err != nil {
		log.Fatal(err)
	}
	return g
}

// Find a chromatic number, and check the answer.
func Example() {
	solver, err := builtin.New(builtin.Spec{Name: "exact"})
	if err != nil {
		log.Fatal(err)
	}
	problem := solvers.Problem{Graph: pentagon()}
	answer, err := solver.Solve(context.Background(), problem)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(answer.Status, answer.Upper, builtin.Check(problem, answer))
	// Output: optimal 3 <nil>
}

// Ask one of the paper's variants whether two colours suffice.
func ExampleNew() {
	solver, err := builtin.New(builtin.Spec{Name: "BT-FC3", Engine: "classic", Symmetry: "full"})
	if err != nil {
		log.Fatal(err)
	}
	answer, err := solver.Solve(context.Background(), solvers.Problem{Graph: pentagon(), K: 2})
	fmt.Println(answer.Status, err)
	// Output: uncolorable <nil>
}

func ExampleResolve() {
	spec, err := builtin.Resolve(builtin.Spec{Name: "bt-fc3"})
	fmt.Println(spec.Name, spec.Engine, spec.Symmetry, err)
	// Output: BT-FC3 tuned paper <nil>
}

func ExampleAll() {
	for _, info := range builtin.All() {
		if !info.Decides {
			fmt.Println(info.Name, "only finds the chromatic number")
		}
	}
	// Output:
	// BT-FC2-min only finds the chromatic number
	// Brown only finds the chromatic number
	// Brown-seeded only finds the chromatic number
}

func ExampleCheck() {
	answer := solvers.Answer{Status: solvers.Colorable, Coloring: []int{1, 2, 2, 1, 2}}
	fmt.Println(builtin.Check(solvers.Problem{Graph: pentagon(), K: 2}, answer))
	// Output: edge 2-3 has colour 2 at both ends
}
