package study

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/report/reporttest"
)

// twoClocks has one graph of 9 colours. On the paper's clock, 10 minutes are 9.8e9 units of BT-FC2's work.
func twoClocks() *record.Results {
	r := &record.Results{Manifest: record.Manifest{Graphs: []record.Graph{{Name: "g"}}}}
	for _, c := range []struct {
		k             int
		here, pentium record.Status
		limit         time.Duration
		work          int64
	}{
		{4, record.Uncolorable, record.Uncolorable, time.Second, 1e6},
		{5, record.Uncolorable, record.Timeout, time.Minute, 2e10},
		{6, record.Timeout, record.Timeout, time.Minute, 3e10},
		{7, record.Timeout, record.Timeout, time.Second, 1e6},
		{8, record.Timeout, record.Timeout, time.Second, 1e6},
		{9, record.Timeout, record.Colorable, time.Minute, 1e6},
		{10, record.Colorable, record.Colorable, time.Second, 1e3},
	} {
		here, twin := row("g", c.k, "BT-FC2", c.here, c.work), row("g", c.k, "BT-FC2", c.pentium, c.work)
		here.Limit = c.limit
		twin.Experiment, twin.Engine, twin.Clock, twin.Limit = Sweep+OnItsClock, "tuned", record.Pentium, PaperLimit
		r.Rows = append(r.Rows, here, twin)
	}
	return r
}

func TestTheReachOfBothClocks(t *testing.T) {
	s := studyOf(twoClocks())
	want := GraphReach{Graph: "g", Finished: 1, TimedOut: 1, Skipped: 2, Lost: 1, Pentium: record.Bounds{Lower: 5, Upper: 9}, Here: record.Bounds{Lower: 6, Upper: 10}}
	if got := s.model.Reach; got.Limit != time.Minute || !slices.Equal(got.Graphs, []GraphReach{want}) {
		t.Errorf("got %+v, want %+v", got, want)
	}
	reporttest.WantAll(t, strings.Join(s.say("reach"), " "), "could not have finished 4 of", "With up to 60 s", "finishes 1 of them",
		"chromatic number of g.", "1 timed out at 60 s", "other 2 were skipped", "would have finished 1 search that timed out here")
	if got := slices.Concat(reachTable(s).Rows[0].Cells...); !slices.Equal(got, []string{"g", "4", "1", "1", "2", "5–9", "6–10"}) {
		t.Errorf("the table has %q", got)
	}
}

func TestNoReachIsGivenWhileEitherSideIsUnknown(t *testing.T) {
	for name, change := range map[string]func(*record.Results){
		"open on the paper's clock": func(r *record.Results) {
			r.Rows = slices.DeleteFunc(r.Rows, func(row record.Row) bool { return row.K == 8 && row.Clock == record.Pentium })
		},
		"crashed here": func(r *record.Results) { rowOf(r, "g", 8, "BT-FC2").Status = record.Crashed },
		"planned but untried here": func(r *record.Results) {
			r.Manifest.Experiments = []record.Experiment{{Name: Sweep, Solvers: []record.Solver{AsPublished("BT-FC2")}, Graphs: []record.GraphPlan{{Graph: "g", K: []int{10, 11}}}}}
		},
		"waiting for its round":                      func(r *record.Results) { rowOf(r, "g", 6, "BT-FC2").Limit = time.Second },
		"waiting, and within the Pentium II's reach": func(r *record.Results) { rowOf(r, "g", 9, "BT-FC2").Limit = time.Second },
		"waiting, since 8 colours suffice":           func(r *record.Results) { r.Rows = append(r.Rows, row("g", 8, "BT-L1", record.Colorable, 1e3)) },
		"waiting in an exhaustive run":               func(r *record.Results) { r.Manifest.Resumed = []record.Session{{Exhaustive: true}} },
		"not run here": func(r *record.Results) {
			r.Rows = slices.DeleteFunc(r.Rows, func(row record.Row) bool { return row.Clock == record.CPUTime })
		},
	} {
		r := twoClocks()
		change(r)
		if s := studyOf(r); len(s.say("reach"))+len(reachTable(s).Rows) > 0 {
			t.Errorf("%s: %q", name, s.say("reach"))
		}
	}
}
