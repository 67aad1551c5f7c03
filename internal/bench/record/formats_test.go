package record

import (
	"fmt"
	"os"
	"testing"
)

// A fixture is never regenerated: it is what a released version wrote.
func TestEveryFormatVersionOpensWhole(t *testing.T) {
	for version := 1; version <= FormatVersion; version++ {
		dir := t.TempDir()
		if err := os.CopyFS(dir, os.DirFS(fmt.Sprint("testdata/format", version))); err != nil {
			t.Fatal(err)
		}
		results := must(Load(dir))
		cells, planned := Summarize(results.Rows), 0
		for _, e := range results.Manifest.Experiments {
			for _, g := range e.Graphs {
				for _, k := range g.K {
					for _, solver := range e.Solvers {
						if planned++; !cells[e.Key(g.Graph, k, solver)].Status.Finished() {
							t.Errorf("version %d: no verdict for %v", version, e.Key(g.Graph, k, solver))
						}
					}
				}
			}
		}
		g, _ := results.Manifest.Graph("rnd_010")
		if planned != 58 || g.Edges != 24 || !g.StandIn || ProvedBounds(results.Rows)[g.Name] != (Bounds{4, 4}) {
			t.Errorf("version %d: %d cells on %+v", version, planned, g)
		}
		folder := must(Open(dir))
		must(folder.Append(results.Rows[0]))
		if folder.Close(); len(must(Load(dir)).Rows) != len(results.Rows)+1 {
			t.Errorf("version %d cannot be resumed", version)
		}
	}
}
