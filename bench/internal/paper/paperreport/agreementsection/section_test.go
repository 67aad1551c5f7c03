package agreementsection

import (
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/agreement"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// thousandTimesFaster repeats the paper exactly, so the scaled limit is 0.6 s. X cells time out at limit.
func thousandTimesFaster(limit time.Duration) *record.Results {
	r := &record.Results{Manifest: record.Manifest{Suite: paper.Suite}}
	for _, p := range agreement.PublishedCells() {
		if _, ok := r.Manifest.Graph(p.Key.Graph); !ok {
			standIn := p.Key.K == 0 && !strings.HasPrefix(p.Key.Graph, "upl")
			r.Manifest.Graphs = append(r.Manifest.Graphs, record.Graph{Name: p.Key.Graph, StandIn: standIn})
		}
		row := record.Row{Key: p.Key, Status: record.Uncolorable, CPU: max(p.Printed.Max/1000, time.Microsecond), Limit: limit, Upper: p.Chromatic}
		switch {
		case p.Printed.Kind == paper.Interrupted:
			row.Status = record.Timeout
		case p.Key.K == 0:
			row.Status = record.Optimal
		case p.Colorable:
			row.Status = record.Colorable
		}
		r.Rows = append(r.Rows, row)
	}
	return r
}

func rowOf(r *record.Results, graph string, k int, solver string) *record.Row {
	return &r.Rows[slices.IndexFunc(r.Rows, func(row record.Row) bool { return row.Graph == graph && row.K == k && row.Solver == solver })]
}

func wantMacros(t *testing.T, r *record.Results, want map[string]string) {
	t.Helper()
	got := map[string]string{}
	for _, s := range Sections(r) {
		for _, m := range s.Macros {
			got[m.Name] = m.Value
		}
	}
	for name, value := range want {
		if got[name] != value {
			t.Errorf("%s = %q, want %q", name, got[name], value)
		}
	}
}

func TestPerfectAgreement(t *testing.T) {
	r := thousandTimesFaster(time.Second)
	rowOf(r, "pl_090", 0, "Brown").CPU = time.Microsecond // a stand-in must move nothing
	// Table 1 has 322 cells: 42 are X, and one more is over 10 minutes.
	wantMacros(t, r, map[string]string{
		"TableOneVerdictsAgreeing": "280", "TableOneVerdictsDecided": "280", "TableOneRankCorrelation": "1.00",
		"TableOneSpeedUp": "1,000", "TableOneSpeedUpLow": "1,000", "TableOneScaledLimitSeconds": "0.6",
		"TableOneOverLimitAgreeing": "43", "TableOneOverLimitDecided": "43",
		"TableThreeSpeedUp": "1,000", "TableThreeTimedCells": "6", "TableThreeVerdictsDecided": "12",
	})
}

func TestShortTimeoutsAreUndecided(t *testing.T) {
	wantMacros(t, thousandTimesFaster(500*time.Millisecond), map[string]string{"TableOneOverLimitAgreeing": "1", "TableOneOverLimitDecided": "1"})
}

func TestDisagreements(t *testing.T) {
	r := thousandTimesFaster(time.Second)
	rowOf(r, "le450_5a", 3, "BT").Status = record.Colorable
	rowOf(r, "upl_08", 0, "Brown").Upper = 9
	rowOf(r, "le450_5a", 4, "BT-FC1").Status = record.Timeout // 1 s, where under 55 µs is expected
	x := rowOf(r, "le450_5a", 4, "BT")
	x.Status, x.CPU = record.Uncolorable, 6*time.Millisecond // where over 600 ms is expected
	tuned := *x
	tuned.Key = agreement.TunedKey(x.Key)
	r.Rows = append(r.Rows, tuned)
	wantMacros(t, r, map[string]string{
		"TableOneVerdictsAgreeing": "279", "TableOneVerdictsDecided": "280", "TableThreeVerdictsAgreeing": "11", "TableOneSpeedUp": "1,000",
		"TableOneOverLimitAgreeing": "42", "TableOneXFinishedClassic": "1", "TableOneXFinishedTuned": "1",
	})
	sections := Sections(r)
	var gaps []string
	for _, row := range sections[0].Tables[2].Rows {
		gaps = append(gaps, row.Cells[6][0])
	}
	if want := []string{"at least 18,200× slower", "at least 100× faster"}; !slices.Equal(gaps, want) {
		t.Errorf("gaps %q, want %q", gaps, want)
	}
	slices.Reverse(r.Rows)
	if !reflect.DeepEqual(sections, Sections(r)) {
		t.Error("the order of the rows changed the sections")
	}
}

func TestTooLittleData(t *testing.T) {
	r := thousandTimesFaster(time.Second)
	r.Rows = r.Rows[:1] // 0 in the paper
	wantMacros(t, r, map[string]string{"TableOneSpeedUp": none, "TableOneRankCorrelation": none, "TableOneWithinLimitDecided": "0"})
	if r.Rows = nil; Sections(r) != nil {
		t.Error("sections without rows")
	}
}
