package bench_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"time"

	"github.com/colorbench/colorbench/bench"
)

func ExampleRun() {
	dir, err := os.MkdirTemp("", "results")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)
	results, err := bench.Run(context.Background(), "testdata/small.toml", dir, bench.Options{Timeout: time.Second, Jobs: 1})
	if err != nil {
		log.Fatal(err)
	}
	for _, cell := range results.Cells {
		fmt.Println(cell.Graph, cell.K, cell.Solver.Name, cell.Status, cell.Nodes)
	}
	// Output:
	// upl_08 7 BT-FC3 uncolorable 1957
	// upl_08 8 BT-FC3 colorable 8
}

func ExampleLoad() {
	results, err := bench.Load("../results/reference")
	if err != nil {
		log.Fatal(err)
	}
	for _, cell := range results.Cells {
		if cell.Experiment == "today-optimal" && cell.Graph == "le450_15a" {
			fmt.Println(cell.Solver.Name, cell.Status, cell.Upper)
		}
	}
	// Output: exact optimal 15
}

func ExampleResults_WriteReport() {
	results, err := bench.Load("results/mine")
	if err == nil {
		err = results.WriteReport("report")
	}
	if err != nil {
		log.Fatal(err)
	}
}
