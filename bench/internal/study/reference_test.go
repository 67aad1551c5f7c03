package study

import (
	"bytes"
	"io/fs"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"gonum.org/v1/gonum/stat"

	"github.com/colorbench/colorbench/bench/internal/analysis"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/report/reporttest"
)

const (
	root   = "../../../"
	folder = root + "results/reference"
)

var load = sync.OnceValues(func() (*record.Results, error) { return record.Load(folder) })

func reference(t *testing.T) *record.Results {
	results, err := load()
	if err != nil {
		t.Fatal(err)
	}
	return results
}

// filesIn leaves out the PNG and PDF twins of the plots.
func filesIn(t *testing.T, dir string) map[string][]byte {
	files := map[string][]byte{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && !strings.HasPrefix(entry.Name(), ".") && filepath.Ext(path) != ".png" && filepath.Ext(path) != ".pdf" {
			files[path], err = os.ReadFile(filepath.Join(dir, path))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

var (
	rebuilding   sync.Once
	rebuiltFiles map[string][]byte
)

// referenceReport has every file of the reference's report, by its path.
func referenceReport(t *testing.T) map[string][]byte {
	rebuilding.Do(func() { rebuiltFiles = reporttest.Written(t, Write, t.TempDir(), reference(t)) })
	if rebuiltFiles == nil {
		t.Fatal("the reference's report cannot be rebuilt")
	}
	return rebuiltFiles
}

// isCommitted is true of the rebuilt files that .gitignore lets into git.
func isCommitted(path string) bool {
	return path == "report.md" || path == "macros.tex" || path == "bench-paper.txt" || filepath.Ext(path) == ".svg"
}

func TestTheReferenceIsRebuiltUnchanged(t *testing.T) {
	if runtime.GOARCH != "amd64" {
		t.Skip("other architectures fuse floating-point operations, which can move a pixel")
	}
	files := referenceReport(t)
	size := len(read(t, folder+"/"+record.RunsFile)) + len(read(t, folder+"/"+record.ManifestFile))
	for path, data := range files {
		if !isCommitted(path) {
			continue
		}
		if size += len(data); read(t, folder+"/"+path) != string(data) {
			t.Errorf("%s changes; if that is meant, run make report OUT=results/reference", path)
		}
	}
	plots, _ := fs.Glob(os.DirFS(folder), "plots/*.svg") // the pattern is valid
	if stale := where(plots, func(path string) bool { return files[path] == nil }); len(stale) > 0 {
		t.Errorf("%q are no longer drawn", stale)
	}
	if size >= 10_000_000 {
		t.Errorf("%d bytes are committed, and should be under 10 MB", size)
	}
}

func TestTheReferenceIsWholeAndSound(t *testing.T) {
	r := reference(t)
	index := analysis.New(r)
	mixtures := where(r.Mixtures(), func(warning string) bool { return warning != r.CPUWarning() })
	if len(index.Contradictions()) > 0 || len(r.Manifest.Missing) > 0 || len(mixtures) > 0 || len(r.Hosts()) != 1 {
		t.Errorf("contradictions %v, missing %v, mixtures %v, hosts %v", index.Contradictions(), r.Manifest.Missing, mixtures, r.Hosts())
	}
	for _, e := range r.Manifest.Experiments {
		for _, g := range e.Graphs {
			for _, k := range g.K {
				for _, solver := range e.Solvers {
					key := e.Key(g.Graph, k, solver)
					if status := index.Cells[key].Status; !status.Finished() && status != record.NodeLimit && status != record.Timeout {
						t.Errorf("%v: %q", key, status)
					}
				}
			}
		}
	}
}

func TestTheReferenceSkipsOnlyWhatTheProtocolAllows(t *testing.T) {
	index, finishedInPaper := analysis.New(reference(t)), FinishedKeys()
	for key, cell := range index.Cells {
		if !IsOwn(strings.TrimSuffix(key.Experiment, OnItsClock)) || cell.Status != record.Timeout || cell.Limit == PaperLimit {
			continue
		}
		if cell.Clock != record.CPUTime || !passedOver(index, key, PaperLimit) || finishedInPaper(key) {
			t.Errorf("%v had only %v", key, cell.Limit)
		}
	}
}

func TestTheReferencesHeadlineTimesAreFromOneCPU(t *testing.T) {
	for _, name := range []string{"findings.md", "table1.md", "macros.tex"} {
		if file := referenceReport(t)[name]; len(file) == 0 || bytes.Contains(file, []byte("WARNING")) {
			t.Errorf("%s is missing, or has a warning", name)
		}
	}
}

func TestTheReferencePredictsTheTimedRefutations(t *testing.T) {
	if a := fitOf(reference(t)).Accuracy; a.Judged != a.Published || a.Within < 120 {
		t.Errorf("%+v", a)
	}
}

func TestTheClocksConstantsAreTheReferencesFit(t *testing.T) {
	m := fitOf(reference(t))
	want := func(solver string, fitted, step float64) {
		t.Helper()
		if cost, _ := record.CostOf(solver); float64(cost.PerWork) != math.Round(fitted/step)*step {
			t.Errorf("%s costs %v, but the fit gives %.1f ns", solver, cost.PerWork, fitted)
		}
	}
	for i, group := range Groups {
		want(group[0], m.Costs[i].Nanoseconds, 1)
		want(group[1], m.Costs[i].Nanoseconds, 1)
	}
	want("BT-FC2-min", m.Costs[0].Nanoseconds, 1)
	var backtracking []float64
	for _, c := range m.Backtracking {
		if c.Graph != "le450_25a" {
			backtracking = append(backtracking, c.Nanoseconds)
		}
	}
	want("BT", stat.GeometricMean(backtracking, nil), 10)
	want("Brown", stat.GeometricMean(backtracking, nil), 10)

	// The three smallest random graphs need hardly any search, so what their work leaves of the printed times is the charge for each k.
	descent, _ := record.CostOf("BT-FC2-min")
	var left, ks time.Duration
	for _, c := range m.Cells(func(c ModelCell) bool {
		return c.Solver == "BT-FC2-min" && c.Graph >= "rnd_010" && c.Graph <= "rnd_030"
	}) {
		searching := descent.Time(c.Searches[0].Work, 0)
		left, ks = left+c.Printed.Max-searching, ks+(c.Longest()-searching)/descent.PerK
	}
	if ks != 7+15+19 || (left/ks-descent.PerK).Abs() > time.Millisecond {
		t.Errorf("%v are left for %d values of k, and each is charged %v", left, ks, descent.PerK)
	}
}

// The figures are those of an independent calculation on the same records.
func TestTheReferencesFindings(t *testing.T) {
	r := reference(t)
	found, _ := Judge(analysis.New(r), fitOf(r))
	for i, want := range [][2]float64{{7.0, 7.9}, {4.7, 4.3}, {1, 315.0 / 324}, {160, 270}, {61, 56}, {6.2, 5.0}, {3.1, 3.0}, {48, 48}, {1300, 130}} {
		if f := found[i]; math.Abs(f.Printed.Value/want[0]-1) > 0.04 || math.Abs(f.Reproduced.Value/want[1]-1) > 0.04 {
			t.Errorf("statement %d: printed %.3g and reproduced %.3g, want %v", f.Number, f.Printed.Value, f.Reproduced.Value, want)
		}
	}
}

func TestEveryTableGoesIntoAPaper(t *testing.T) {
	for _, class := range []string{"article", "llncs"} {
		t.Run(class, func(t *testing.T) {
			t.Parallel()
			if exec.Command("kpsewhich", class+".cls").Run() != nil {
				t.Skip("LaTeX or the class is not installed")
			}
			dir, source := t.TempDir(), `\documentclass{`+class+`}\usepackage{array,booktabs,longtable}\begin{document}`
			for name, table := range referenceReport(t) {
				if stem, is := strings.CutSuffix(name, ".tex"); is && stem != "macros" {
					if source += "Table~\\ref{tab:" + stem + "}.\n" + string(table); !bytes.Contains(table, []byte(`\caption{`)) || bytes.Contains(table, []byte(`\tiny`)) {
						t.Errorf("%s has no caption, or type that is too small", name)
					}
				}
			}
			var log []byte
			err := os.WriteFile(filepath.Join(dir, "paper.tex"), []byte(source+`\end{document}`), 0o666)
			for pass := 0; pass < 2 && err == nil; pass++ {
				command := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex")
				command.Dir = dir
				log, err = command.CombinedOutput()
			}
			if err != nil || regexp.MustCompile(`Overfull|undefined|multiply`).Match(log) {
				t.Errorf("%v\n%s", err, log)
			}
		})
	}
}
