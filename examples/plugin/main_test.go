package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/colorbench/colorbench/bench"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"plugin": main}) }

func TestTheExampleRunsItsSuite(t *testing.T) {
	dir := t.TempDir()
	cmd := exec.Command("plugin", "run", "suite.toml", "--timeout", "100ms", "--out", dir)
	cmd.Stderr = os.Stderr
	if err := cmd.Run(); err != nil { // also if its verdicts contradict the built-in solver's
		t.Fatal(err)
	}
	results, err := bench.Load(dir)
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]bool{}
	for _, cell := range results.Cells {
		if cell.Solver.Name == "in-order" && cell.Solver.Engine == "" && cell.Nodes > 0 {
			seen[cell.Status] = true
		}
	}
	manifest, _ := os.ReadFile(filepath.Join(dir, "manifest.json"))
	if programs := bytes.Count(manifest, []byte(`"digest"`)); !seen["colorable"] || !seen["uncolorable"] || programs != 1 {
		t.Errorf("statuses %v and %d programs, want both verdicts from one program", seen, programs)
	}
}
