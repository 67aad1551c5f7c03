package instances_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/colorbench/colorbench/instances"
)

func ExampleReadFile() {
	in, err := instances.ReadFile("testdata/exams.csv", instances.ReadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(in.Format, in.Graph.Edges(), in.Labels)
	// Output: edges 3 [algebra biology chemistry drawing]
}

func ExampleRead() {
	in, err := instances.Read(strings.NewReader("p edge 2 2\ne 1 2\ne 2 2\n"), "loop.col", instances.ReadOptions{Format: "dimacs"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(in.Graph.Edges(), in.Warnings)
	// Output: 1 [loop.col:3: self-loop dropped (1 in the file)]
}

func ExampleLookup() {
	entry, _ := instances.Lookup("us_states")
	in, err := instances.Source{Offline: true}.Load(context.Background(), entry)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(in.Graph.Vertices(), entry.IsPlanar(), entry.Chromatic)
	// Output: 49 true 4
}

func ExampleGenerate() {
	entry, err := instances.Generate("stacked", map[string]float64{"n": 100}, 3)
	if err != nil {
		log.Fatal(err)
	}
	in, err := instances.Source{}.Load(context.Background(), entry)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(entry.Name, in.Graph.Edges())
	// Output: stacked_100_s3 294
}

func ExampleEntry_Shuffled() {
	entry := instances.File("testdata/exams.csv", instances.ReadOptions{}).Shuffled(7)
	in, err := instances.Source{}.Load(context.Background(), entry)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(entry.Name, in.Graph.Edges())
	// Output: exams_shuffled7 3
}

func ExampleWrite() {
	in, err := instances.ReadFile("testdata/exams.csv", instances.ReadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	warnings, err := instances.Write(os.Stdout, in, instances.WriteOptions{Format: "dimacs"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(warnings)
	// Output:
	// p edge 4 3
	// e 1 2
	// e 2 3
	// e 3 4
	// [dimacs has no labels, so the vertices are numbered in their order]
}
