package report

import (
	"bytes"
	"flag"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func written(t *testing.T, dir string, r *record.Results) map[string][]byte {
	t.Helper()
	if err := Write(dir, r); err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[path], err = os.ReadFile(filepath.Join(dir, path))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// printed returns the terminal's text with each run of white space as one space.
func printed(t *testing.T, r *record.Results) string {
	t.Helper()
	var out strings.Builder
	if err := Print(&out, r); err != nil {
		t.Fatal(err)
	}
	return strings.Join(strings.Fields(out.String()), " ")
}

func TestGoldenTables(t *testing.T) {
	r := madeUp("zeroin.i.1", "rnd_010", "pl_050", "us_states")
	repeat(r, func(row record.Row) bool { return row.K <= 5 })
	alter(r, "zeroin.i.1", 6, "BT-L4", becomes(record.Timeout, time.Second))
	alter(r, "zeroin.i.1", 7, "BT-L4", becomes(record.Timeout, 100*time.Millisecond))
	alter(r, "zeroin.i.1", 70, "BT", becomes(record.Crashed, time.Second))
	alter(r, "pl_050", 5, "", becomes(record.Timeout, 10*time.Second))
	alter(r, "us_states", 0, "Brown", becomes(record.Memout, time.Second))
	r.Rows = slices.DeleteFunc(r.Rows, func(row record.Row) bool { return row.K == 9 && row.Solver == "BT-FC4" })
	r.Manifest.Missing = []record.MissingGraph{{Name: "mulsol.i.3", Reason: "downloads are off", Remedy: "pass --graphs DIR"}}

	files := written(t, t.TempDir(), r)
	for _, name := range strings.Fields("report.html report.md macros.tex bench.txt bench-paper.txt plots/cactus.png plots/profile.svg") {
		if len(files[name]) == 0 {
			t.Errorf("no %s among %v", name, slices.Sorted(maps.Keys(files)))
		}
	}
	for _, name := range strings.Fields("table1.txt table1.md table1.tex table1.csv table2.txt table2.csv table3.txt table3.csv sweep-other.txt planar.txt") {
		golden := filepath.Join("testdata", name+".golden")
		if *update {
			if err := os.WriteFile(golden, files[name], 0o666); err != nil {
				t.Fatal(err)
			}
		}
		if want, err := os.ReadFile(golden); err != nil || !bytes.Equal(files[name], want) {
			t.Errorf("%s differs from its golden file (%v):\n%s", name, err, files[name])
		}
	}
	for _, name := range []string{"plots/time-by-k-rnd_010.svg", "plots/table3.svg"} {
		if !bytes.Contains(files[name], []byte("rnd_010 (stand-in)")) {
			t.Errorf("%s does not label the stand-in", name)
		}
	}
}

func TestARunWithNoRowsClaimsNothingAndRemovesStalePlots(t *testing.T) {
	dir, r := t.TempDir(), madeUp("le450_5a", "pl_050")
	written(t, dir, r)
	if err := os.WriteFile(filepath.Join(dir, "plots", "mine.svg"), nil, 0o666); err != nil {
		t.Fatal(err)
	}
	r.Rows = nil
	for _, empty := range []*record.Results{r, {Manifest: record.Manifest{Suite: paper.Suite}}} {
		files := written(t, dir, empty)
		if _, kept := files["plots/mine.svg"]; !kept || len(files) != 5*4+5+1 {
			t.Errorf("files: %v", slices.Sorted(maps.Keys(files)))
		}
	}
	text := printed(t, r)
	for _, want := range []string{"le450_5a 5 ? not run not run", "42 5.66 ? 5", "pl_050 (stand-in) ? 4 not run 50 not run 0"} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in %s", want, text)
		}
	}
}

func TestTroubleIsShown(t *testing.T) {
	for want, spoil := range map[string]func(*record.Results){
		"WARNING: Do not use":      func(r *record.Results) { r.Rows[0].Status = record.Wrong },
		"le450_5a 2 N WRONG":       func(r *record.Results) { r.Rows[0].Status = record.Wrong },
		"le450_5a 3 CONFLICT":      func(r *record.Results) { r.Rows[0].Status = record.Colorable },
		"several CPU models":       func(r *record.Results) { r.Rows[0].CPUModel = "other" },
		"several builds":           func(r *record.Results) { r.Rows[0].Code = "other" },
		"edges: paper has 5714":    func(r *record.Results) { r.Manifest.Graphs[0].Edges++ },
		"density: paper has 5.66":  func(r *record.Results) { r.Manifest.Graphs[0].Density += 0.0001 },
		"chromatic: paper has 5":   func(r *record.Results) { alter(r, "le450_5a", 4, "", becomes(record.Colorable, 0)) },
		"le450_5a 3 (N) >60 s":     func(r *record.Results) { alter(r, "le450_5a", 3, "", becomes(record.Timeout, time.Minute)) },
		"le450_5a 4 ? >0.00025 s ": func(r *record.Results) { alter(r, "le450_5a", 4, "", becomes(record.Timeout, 250*time.Microsecond)) },
	} {
		r := madeUp("le450_5a")
		if strings.Contains(printed(t, r), want) {
			t.Errorf("a sound run shows %q", want)
		}
		spoil(r)
		if text := printed(t, r); !strings.Contains(text, want) {
			t.Errorf("no %q in %s", want, text)
		}
	}
}

func TestRoundedMS(t *testing.T) {
	for d, want := range map[time.Duration]string{
		0: "<0.001", 1400: "0.001", 123456: "0.123", 999600: "1.00", 9996000: "10.0", 99960000: "100", 10 * time.Minute: "600000",
	} {
		if got := roundedMS(d); got != want {
			t.Errorf("%v: got %s, want %s", d, got, want)
		}
	}
}

func TestFileNamesAreSafeAndDistinct(t *testing.T) {
	seen := map[string]bool{}
	for _, graph := range []string{"a_b", "a/b", `a\b`, "A_b", "../a", strings.Repeat("a", 300)} {
		name := fileName(graph)
		if seen[name] || strings.ContainsAny(name, `/\AB`) || len(name) > 100 {
			t.Errorf("%q became %q", graph, name)
		}
		seen[name] = true
	}
}
