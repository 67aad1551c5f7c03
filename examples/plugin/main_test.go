package main

import (
	"os"
	"os/exec"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/colorbench/colorbench/bench/internal/record"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"plugin": main}) }

func TestTheExampleRunsItsSuite(t *testing.T) {
	dir := t.TempDir()
	cmd := exec.Command("plugin", "run", "suite.toml", "--timeout", "100ms", "--out", dir)
	cmd.Stderr = os.Stderr
	if err := cmd.Run(); err != nil { // also if its verdicts contradict the built-in solver's
		t.Fatal(err)
	}
	results, err := record.Load(dir)
	if err != nil {
		t.Fatal(err)
	}
	seen := map[record.Status]bool{}
	for _, row := range results.Rows {
		if row.Solver == "in-order" && row.Engine == "" && row.Nodes > 0 {
			seen[row.Status] = true
		}
	}
	if !seen[record.Colorable] || !seen[record.Uncolorable] || len(results.Manifest.Programs) != 1 {
		t.Errorf("statuses %v and programs %v, want both verdicts from one program", seen, results.Manifest.Programs)
	}
}
