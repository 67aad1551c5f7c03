package claims

import (
	"fmt"
	"math"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/graph"
)

// invented has 40 graphs on which Brown takes 1 ms, and BT-FC2-min as change leaves it.
func invented(change func(seed int, brown, descent *record.Row)) *record.Results {
	e, r := record.Experiment{Name: paper.OptimalDense}, &record.Results{}
	for seed := range 40 {
		name := fmt.Sprint("g", seed)
		r.Manifest.Graphs = append(r.Manifest.Graphs, record.Graph{Name: name, Stats: graph.Stats{Vertices: 30}})
		e.Graphs = append(e.Graphs, record.GraphPlan{Graph: name, K: record.KList{0}})
		a := record.Row{Key: e.Key(name, 0, paper.AsPublished.Solver("Brown")), Status: record.Optimal, Nodes: 100, CPU: time.Millisecond}
		b := a
		b.Solver = "BT-FC2-min"
		change(seed, &a, &b)
		r.Rows = append(r.Rows, a, b)
	}
	r.Manifest.Experiments = []record.Experiment{e}
	return r
}

func TestEffects(t *testing.T) {
	for name, c := range map[string]struct {
		change  func(seed int, brown, descent *record.Row)
		outcome Outcome
		value   float64
	}{
		"always three times": {func(_ int, _, d *record.Row) { d.CPU *= 3 }, Shown, 3},
		"no difference":      {func(int, *record.Row, *record.Row) {}, Refuted, 1},
		"wide either way": {func(seed int, _, d *record.Row) {
			d.CPU = []time.Duration{100, 10_000}[seed%2] * time.Microsecond
		}, Unsettled, 1},
		"few losses by thousands outweigh many small wins": {func(seed int, _, d *record.Row) {
			d.CPU = []time.Duration{500, 500, 500, 8_000_000}[seed%4] * time.Microsecond
		}, Shown, math.Pow(1000, 0.25)},
		"a solve at its limit enters with its time": {func(_ int, _, d *record.Row) { d.Status, d.CPU = record.NodeLimit, 5*d.CPU }, Shown, 5},
		"but never wins": {func(_ int, b, d *record.Row) { b.Status, d.CPU = record.NodeLimit, 5*d.CPU }, Refuted, 1},
		"two at their limits do not": {func(seed int, b, d *record.Row) {
			if d.CPU *= 2; seed < 20 {
				b.Status, d.Status, d.CPU = record.NodeLimit, record.NodeLimit, time.Hour
			}
		}, Shown, 2},
		"set-up alone": {func(_ int, b, d *record.Row) { b.Nodes, d.Nodes, d.CPU = 29, 5, time.Hour }, NoSearch, 0},
		"one timeout": {func(seed int, _, d *record.Row) {
			if seed == 7 {
				d.Status = record.Timeout
			}
		}, Incomplete, 0},
		"a wrong answer": {func(_ int, b, _ *record.Row) { b.Status = record.Wrong }, Incomplete, 0},
	} {
		if got := Judge(invented(c.change))[4].Judgements[0].Effects[0]; got.Outcome != c.outcome || math.Abs(got.Value-c.value) > 1e-9 {
			t.Errorf("%s: got %+v, want %s at %g", name, got, c.outcome, c.value)
		}
	}
}

func TestASolverIsAtOnceOnlyIfItIsAtEveryK(t *testing.T) {
	done, stopped := record.Cell{Row: record.Row{Status: record.Colorable}}, record.Cell{Row: record.Row{Status: record.NodeLimit}}
	if got := shareFinished([]problem{{faster: []record.Cell{done, stopped, done, done}}, {faster: []record.Cell{done, done, stopped, stopped}}}); got != 0.25 {
		t.Errorf("got %g", got)
	}
}

func TestVerdicts(t *testing.T) {
	shown, refuted, idle, absent := Effect{Outcome: Shown}, Effect{Outcome: Refuted}, Effect{Outcome: NoSearch}, Effect{Outcome: Incomplete}
	barely, across := Effect{Outcome: Shown, nearThreshold: true}, Effect{Outcome: Unsettled, nearThreshold: true}
	for i, c := range []struct {
		effects []Effect
		want    string
	}{
		{[]Effect{shown, shown, idle}, "holds false"}, {[]Effect{shown, barely}, "holds true"},
		{[]Effect{shown, refuted, across, absent}, "holds in part false"}, {[]Effect{shown, across}, "holds in part true"},
		{[]Effect{refuted, idle}, "does not hold false"}, {[]Effect{refuted, across}, "does not hold true"},
		{[]Effect{shown, absent}, "not enough data false"}, {[]Effect{across, idle}, "not enough data false"},
	} {
		if verdict, near := decide(c.effects); fmt.Sprint(verdict, " ", near) != c.want {
			t.Errorf("case %d: got %s %v, want %s", i, verdict, near, c.want)
		}
	}
}

// Every cell that a verdict uses must be in the suite, and limited by nodes.
func TestTheSuiteHasWhatTheRulesNeed(t *testing.T) {
	s, err := paper.ReadSuite()
	if err != nil {
		t.Fatal(err)
	}
	limited := map[record.Key]bool{}
	for _, e := range s.Experiments {
		for _, solver := range e.Solvers {
			limited[record.Experiment{Name: e.Name}.Key("", 0, solver)] = e.Search.NodeLimits[solver.Name] > 0 && (e.Search.Renumberings > 0) == (solver.Symmetry == "full")
		}
	}
	for _, parts := range rules {
		for _, part := range parts {
			for _, setting := range paper.Settings {
				for _, name := range append(part.Slower, part.Faster...) {
					if key := (record.Experiment{Name: setting.Experiment(selections[part.Graphs].experiment)}).Key("", 0, setting.Solver(name)); !limited[key] {
						t.Errorf("%s lacks %v", key.Experiment, key)
					}
				}
			}
		}
	}
}
