package builtin

import (
	"encoding/csv"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/colorbench/colorbench/internal/testgraphs"
	"github.com/colorbench/colorbench/solvers"
	"github.com/colorbench/colorbench/solvers/internal/variant"
)

// These tests hold both engines to a separate implementation, scripts/baselines/baseline.cpp.

var long = flag.Bool("long", false, "walk every tree of table1-work.csv, which takes minutes")

// requireTree compares the verdict, nodes and work as the baseline prints them.
func requireTree(t *testing.T, solver, symmetry string, p solvers.Problem, want ...string) {
	t.Helper()
	verdicts := map[solvers.Status]string{solvers.Colorable: "Y", solvers.Uncolorable: "N", solvers.Unknown: "X"}
	for _, e := range engines {
		a := solve(t, Spec{solver, e.name, symmetry}, p)
		if got := fmt.Sprint(verdicts[a.Status], " ", a.Nodes, " ", a.Work); got != strings.Join(want, " ") {
			t.Errorf("%s (%s, %s symmetry) at k = %d: got %s, want %v", solver, e.name, symmetry, p.K, got, want)
		}
	}
}

// forEachRow reads a file whose rows start with a graph and a k.
func forEachRow(t *testing.T, path string, test func(*testing.T, solvers.Problem, []string)) {
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	byGraph := map[string][][]string{}
	for _, row := range rows[1:] {
		byGraph[row[0]] = append(byGraph[row[0]], row)
	}
	for name, rows := range byGraph {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			g := testgraphs.Benchmark(t, name)
			for _, row := range rows {
				k, err := strconv.Atoi(row[1])
				if err != nil {
					t.Fatal(err)
				}
				test(t, solvers.Problem{Graph: g, K: k}, row)
			}
		})
	}
}

func TestExpectedTrees(t *testing.T) {
	forEachRow(t, "testdata/nodes.csv", func(t *testing.T, p solvers.Problem, row []string) {
		p.NodeLimit = 1e6
		requireTree(t, row[2], row[3], p, row[4:]...)
	})
}

// Without -long, only the trees of under 100,000 nodes are walked.
func TestTableOneRefutations(t *testing.T) {
	forEachRow(t, "testdata/table1-work.csv", func(t *testing.T, p solvers.Problem, row []string) {
		if p.NodeLimit, _ = strconv.ParseInt(row[4], 10, 64); *long || p.NodeLimit < 100_000 {
			requireTree(t, row[2], "paper", p, "N", row[4], row[5])
		}
	})
}

func TestJumbledEdgesGiveTheBaselinesTrees(t *testing.T) {
	if _, err := exec.LookPath("g++"); err != nil {
		t.Skip("g++ is needed to build the C++ baseline")
	}
	t.Parallel()
	dir := t.TempDir()
	baseline, path := filepath.Join(dir, "baseline"), filepath.Join(dir, "graph.col")
	if output, err := exec.Command("g++", "-O1", "-std=c++17", "-o", baseline, "../../scripts/baselines/baseline.cpp").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	for seed := range uint64(60) {
		n := 10 + 4*int(seed)
		plain := testgraphs.Random(seed, n, min(0.9, []float64{2, 5, 9, 16, 40}[seed%5]/float64(n)))
		text := fmt.Appendf(nil, "p edge %d %d\n", n, plain.Edges())
		for _, e := range testgraphs.JumbledEdges(seed, plain) {
			text = fmt.Appendf(text, "e %d %d\n", e.U+1, e.V+1)
		}
		if err := os.WriteFile(path, text, 0o666); err != nil {
			t.Fatal(err)
		}
		p := solvers.Problem{Graph: testgraphs.Jumbled(seed, plain), NodeLimit: 3000}
		greedy := solve(t, Spec{"Brown", "classic", ""}, p).Upper
		for _, p.K = range []int{max(1, greedy-2), max(1, greedy-1)} {
			for _, v := range variant.All {
				symmetry := string(variant.Symmetries[seed%3])
				output, err := exec.Command(baseline, path, fmt.Sprint(p.K), v.Name, symmetry, fmt.Sprint(p.NodeLimit)).Output()
				if err != nil {
					t.Fatal(err)
				}
				fields := strings.Fields(string(output))
				requireTree(t, v.Name, symmetry, p, fields[0], fields[1], fields[3])
			}
		}
	}
}
