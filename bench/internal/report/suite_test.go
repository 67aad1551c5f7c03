package report

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/graph"
)

var (
	classicBT = record.Solver{Name: "BT", Engine: "classic", Symmetry: "full"}
	tunedBT   = record.Solver{Name: "BT", Engine: "tuned", Symmetry: "full"}
	satSolver = record.Solver{Name: "sat"}
)

// usersSuite borrows the names of the paper's sweep and of one of its graphs, which must not bring in its figures.
// With k colours, classic takes 1, 4, 16 and 64 ms, tuned half of that, and sat 10 ms but for one timeout and one crash.
func usersSuite() *record.Results {
	solvers := []record.Solver{classicBT, tunedBT, satSolver}
	sweep, optimal := record.Experiment{Name: paper.Sweep, Solvers: solvers}, record.Experiment{Name: "../Best", Solvers: solvers}
	r := &record.Results{Manifest: record.Manifest{
		Suite: "mine", Session: record.Session{Origin: record.Origin{Host: "login", CPUModel: "Login 1"}},
		Programs: []record.Program{{Name: "sat", Command: []string{"sat", "two words", "{cnf}"}, Digest: "d1"}},
	}}
	add := func(key record.Key, status record.Status, cpu, limit time.Duration, nodes int64, lower, upper int) {
		r.Rows = append(r.Rows, record.Row{Key: key, Status: status, CPU: cpu, Limit: limit, Nodes: nodes, Lower: lower, Upper: upper, Origin: origin})
	}
	cpu := time.Millisecond
	for _, name := range []string{"le450_5a", hostileGraph} {
		r.Manifest.Graphs = append(r.Manifest.Graphs, record.Graph{Name: name, Family: "family", Stats: graph.Stats{Vertices: 9, Edges: 18}})
		sweep.Graphs = append(sweep.Graphs, record.GraphPlan{Graph: name, K: record.KList{4, 5}})
		optimal.Graphs = append(optimal.Graphs, record.GraphPlan{Graph: name, K: record.KList{0}})
		for i, status := range []record.Status{record.Uncolorable, record.Colorable} {
			add(sweep.Key(name, 4+i, classicBT), status, cpu, time.Second, 70+int64(i), 0, 0)
			add(sweep.Key(name, 4+i, tunedBT), status, cpu/2, time.Second, 70+int64(i), 0, 0)
			add(sweep.Key(name, 4+i, satSolver), status, 10*time.Millisecond, time.Second, 0, 0, 0)
			cpu *= 4
		}
		add(optimal.Key(name, 0, classicBT), record.Timeout, time.Second, time.Second, 900, 3, 7)
		add(optimal.Key(name, 0, tunedBT), record.Optimal, cpu, time.Second, 950, 5, 5)
	}
	alter(r, hostileGraph, 4, "sat", becomes(record.Timeout, 20*time.Millisecond))
	alter(r, hostileGraph, 5, "sat", becomes(record.Crashed, time.Second))
	r.Manifest.Experiments = []record.Experiment{sweep, optimal}
	return r
}

func wantAll(t *testing.T, text string, parts ...string) {
	t.Helper()
	text = strings.Join(strings.Fields(text), " ")
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %q in %s", part, text)
		}
	}
}

func TestAUsersSuiteGetsItsOwnReport(t *testing.T) {
	r, dir := usersSuite(), t.TempDir()
	files := written(t, dir, r)
	for name, content := range files {
		content = bytes.ReplaceAll(content, []byte("a4paper"), nil)
		if filepath.Ext(name) != ".png" && (bytes.Contains(bytes.ToLower(content), []byte("paper")) || bytes.Contains(content, []byte("Login 1"))) {
			t.Errorf("%s names the paper or the login node", name)
		}
	}
	best := fileName("../Best")
	for _, name := range []string{"graphs.tex", "nodes-" + best + ".md", "bench.txt", "report.md", "plots/cactus-sweep.png",
		"plots/profile-sweep.svg", "plots/seeds-sweep.svg", "plots/time-by-k-sweep+le450_5a.svg"} {
		if _, err := os.Stat(filepath.Join(dir, name)); err != nil {
			t.Error(err)
		}
	}
	wantAll(t, string(files["summary-sweep.csv"]),
		"sweep,BT,classic,full,4,4,0,,,0,0,20,3,2,2,5 ", "sweep,BT,tuned,full,4,4,0,,,0,0,20,3,2,1,2.5 ", "sweep,sat,,,4,2,1,20,20,1,0,20,2,2,10,20")
	wantAll(t, string(files["summary-"+best+".txt"]), "BT (classic) 0 of 2 0 2 1 s 0 0 n/a n/a", "sat 0 of 2 0 0 0 2 n/a n/a")
	wantAll(t, string(files["times-"+best+".txt"]), "le450_5a 5 >1 s 16.0 not run bounds 3–7", `sat: the command “sat "two words" {cnf}”`)
	wantAll(t, string(files["nodes-"+best+".txt"]), "le450_5a ≥900 950", "sat reports no node counts")
	if bytes.Contains(files["nodes-sweep.csv"], []byte(",sat,")) {
		t.Error("the external program has node counts")
	}
	wantAll(t, string(files["report.html"]), `data-solver="BT (classic)"`, `data-solver="BT (tuned)"`, "This run is partial")
	if bytes.Contains(files["report.html"], []byte("<img src=x")) {
		t.Error("a graph's name became markup")
	}
	wantAll(t, printed(t, r), string(bytes.Join(bytes.Fields(files["summary-sweep.txt"]), []byte(" "))))

	r.Rows = nil
	written(t, dir, r)
	if stale := must(os.ReadDir(filepath.Join(dir, "plots"))); len(stale) > 0 {
		t.Errorf("a run with no rows has the plots %v", stale)
	}
}

func TestMixedOriginsAreShownForEverySuite(t *testing.T) {
	for _, r := range []*record.Results{usersSuite(), madeUp("le450_5a")} {
		if text := printed(t, r); strings.Contains(text, "Caution") || strings.Contains(text, "WARNING") {
			t.Errorf("a sound run has a warning: %s", text)
		}
		r.Rows[0].Host = "other"
		text := printed(t, r)
		wantAll(t, text, "Caution: the times come from 2 hosts (host, other)")
		if strings.Contains(text, "WARNING") {
			t.Error("like hosts gave a loud warning")
		}
		r.Rows[0].CPUModel = "Other 1"
		r.Manifest.Programs = []record.Program{{Name: "sat", Digest: "d1"}, {Name: "sat", Digest: "d2"}}
		wantAll(t, printed(t, r), "WARNING: The times are not comparable: they come from several CPU", "WARNING: The times of sat are not comparable")
	}
}

func TestPlotsOfManyGraphsAreBounded(t *testing.T) {
	r := &record.Results{Manifest: record.Manifest{Suite: "mine"}}
	e := record.Experiment{Name: "many", Solvers: []record.Solver{tunedBT}}
	for i := range 300 {
		name := fmt.Sprint("g", i)
		r.Manifest.Graphs = append(r.Manifest.Graphs, record.Graph{Name: name, Family: fmt.Sprint("f", i/3)})
		e.Graphs = append(e.Graphs, record.GraphPlan{Graph: name, K: record.KList{0, 3, 4}})
		r.Rows = append(r.Rows, record.Row{Key: e.Key(name, 3, tunedBT), Status: record.Colorable, CPU: time.Millisecond})
	}
	r.Manifest.Experiments = []record.Experiment{e}
	s := newStudy(r)
	trials := s.trials()
	if len(trials) != 2 || trials[1].title != "many (optimal)" || !slices.Equal(trials[0].Graphs[0].K, record.KList{3, 4}) {
		t.Fatalf("the experiment was not split by its kinds of question: %d trials", len(trials))
	}
	plots, remarks := s.trialPlots(trials[0])
	if len(plots) != 3+maxTimePlots {
		t.Fatalf("got %d plots", len(plots))
	}
	wantAll(t, strings.Join(slices.Concat(remarks, plots[2].Notes), " "), "12 of the 300 graphs", "Lines shown: 24 of 200")
}
