package agreement

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// thousandTimesFaster repeats the paper exactly, so the scaled limit is 0.6 s. X cells time out at limit.
func thousandTimesFaster(limit time.Duration) *record.Results {
	r := &record.Results{Manifest: record.Manifest{Suite: paper.Suite}}
	for _, p := range PublishedCells() {
		if _, ok := r.Manifest.Graph(p.Key.Graph); !ok {
			standIn := p.Key.K == 0 && !strings.HasPrefix(p.Key.Graph, "upl")
			r.Manifest.Graphs = append(r.Manifest.Graphs, record.Graph{Name: p.Key.Graph, StandIn: standIn})
		}
		row := record.Row{Key: p.Key, Status: record.Uncolorable, CPU: max(p.time.Max/1000, time.Microsecond), Limit: limit, Upper: p.chromatic}
		switch {
		case p.time.Kind == paper.Interrupted:
			row.Status = record.Timeout
		case p.Key.K == 0:
			row.Status = record.Optimal
		case p.colorable:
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
	tuned.Key = tunedKey(x.Key)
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

func TestIntervalCountsGraphsNotCells(t *testing.T) {
	// Decimal logarithms 1, 2 and 3 have a standard error of 1/√3; t on 2 degrees of freedom is 4.302653.
	margin := 4.302653 / math.Sqrt(3)
	for copies := 1; copies <= 2; copies++ {
		var pairs []pair
		for i, theirs := range []time.Duration{10 * time.Second, 100 * time.Second, 1000 * time.Second} {
			p := pair{Published: Published{Key: record.Key{Graph: "abc"[i:]}, time: paper.Time{Kind: paper.Measured, Min: theirs, Max: theirs}}}
			p.ours.Status, p.ours.CPU = record.Optimal, time.Second
			pairs = append(pairs, slices.Repeat([]pair{p}, copies)...)
		}
		got := meanSpeedUp(pairs)
		if math.Abs(got.value-100)+math.Abs(math.Log10(got.low)-2+margin)+math.Abs(math.Log10(got.high)-2-margin) > 1e-5 {
			t.Errorf("%d cells a graph: %v", copies, got)
		}
	}
}
