package claimsection

import (
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
)

type times = map[string]float64

func judged(number int, ms timing) Claim {
	if number <= 4 {
		return All(madeUp(coloringOnly(ms)))[number-1]
	}
	r := madeUp(ms)
	r.Rows = slices.DeleteFunc(r.Rows, func(row record.Row) bool { return row.K > 0 })
	return All(r)[number-1]
}

func TestVerdicts(t *testing.T) {
	planar := func(g record.Graph) bool { return g.Group == "planar" }
	largest := func(g record.Graph) bool { return planar(g) && g.Vertices == 1000 }
	sparse := func(g record.Graph) bool {
		return planar(g) || strings.HasPrefix(g.Name, "le450") || g.Family == "gnp_100_0.05"
	}
	lowDegree := func(g record.Graph) bool { return strings.HasPrefix(g.Name, "le450") || g.Family == "gnp_100_0.05" }
	one := func(solver string, ms float64) timing { return taking(times{solver: ms}) }
	twoKeysWin := taking(times{"BT-FC3": 1, "BT-FC4": 1})
	for _, c := range []struct {
		claim int
		name  string
		ms    timing
		want  claims.Verdict
	}{
		{1, "the paper's factors", taking(times{"BT-L1": 82, "BT-L4": 49}), claims.Holds},
		{1, "only a little slower", taking(times{"BT-L1": 15, "BT-L4": 15}), claims.HoldsInPart},
		{1, "timeouts show it far slower", taking(times{"BT-L1": -1000, "BT-L4": -1000}), claims.HoldsInPart},
		{1, "faster", taking(times{"BT-L1": 5, "BT-L4": 5}), claims.DoesNotHold},
		{1, "timeouts hide the size", taking(times{"BT-L1": -20, "BT-L4": -20}), claims.NotEnoughData},
		{2, "all quick", always(1), claims.Holds},
		{2, "the largest time out", where(largest, always(-1000), always(1)), claims.HoldsInPart},
		{2, "all slow", always(60), claims.DoesNotHold},
		{2, "the limit is too short to tell", where(largest, always(-10), always(1)), claims.NotEnoughData},
		{3, "as claimed", where(sparse, one("BT", -100), one("BT", 1)), claims.Holds},
		{3, "propagation always wins", one("BT", 100), claims.HoldsInPart},
		{3, "reversed", where(sparse, one("BT", 1), one("BT", 100)), claims.DoesNotHold},
		{3, "no dense graph was run", where(sparse, one("BT", 100), always(0)), claims.NotEnoughData},
		{4, "as claimed", where(lowDegree, twoKeysWin, one("BT-FC2", 1)), claims.Holds},
		{4, "BT-FC1 is better still", where(lowDegree, twoKeysWin, taking(times{"BT-FC2": 5, "BT-FC1": 1})), claims.HoldsInPart},
		{4, "within noise", where(lowDegree, one("BT-FC2", 11), one("BT-FC2", 9)), claims.DoesNotHold},
		{4, "a rival was not run", where(lowDegree, twoKeysWin, taking(times{"BT-FC2": 1, "BT-L1": 0})), claims.NotEnoughData},
		{5, "as claimed", where(planar, one(claims.Brown, -1000), one(claims.Brown, 1)), claims.Holds},
		{5, "not at 1000 vertices", where(largest, one(claims.Descending, -1000), where(planar, one(claims.Brown, 100), one(claims.Brown, 1))), claims.HoldsInPart},
		{5, "reversed", where(planar, one(claims.Brown, 1), one(claims.Brown, 100)), claims.DoesNotHold},
		{5, "two timeouts", taking(times{claims.Brown: -1000, claims.Descending: -10}), claims.NotEnoughData},
		{6, "faster everywhere", one(claims.BrownSeeded, 1), claims.Holds},
		{6, "faster on planar graphs", where(planar, one(claims.BrownSeeded, 1), always(10)), claims.HoldsInPart},
		{6, "slower", one(claims.BrownSeeded, -1000), claims.DoesNotHold},
		{6, "finished after the other's limit", taking(times{claims.Brown: 5000, claims.BrownSeeded: -1000}), claims.NotEnoughData},
		{6, "wins only where timeouts leave off", where(func(g record.Graph) bool { return g.Vertices == 50 }, one(claims.BrownSeeded, 1), always(-1000)), claims.NotEnoughData},
	} {
		claim := judged(c.claim, c.ms)
		for _, j := range claim.Judgements {
			if j.Verdict != c.want {
				t.Errorf("claim %d, %s, %s: %s (%s), want %s", c.claim, c.name, j.Setting.Name, j.Verdict, j.Figure, c.want)
			}
		}
		if len(claim.Section.Plots) != 1 {
			t.Fatalf("claim %d, %s: no plot", c.claim, c.name)
		}
		if _, err := claim.Section.Plots[0].SVG(); err != nil {
			t.Error(err)
		}
	}
}

func TestNoVerdictWithoutSoundRecords(t *testing.T) {
	contradictory := madeUp(coloringOnly(always(1)))
	contradictory.Rows[0].Status = record.Wrong
	for name, r := range map[string]*record.Results{"empty": {}, "planned": madeUp(always(0)), "contradictory": contradictory} {
		worded := All(r)
		if len(worded) != 6 {
			t.Fatalf("%s: %d claims", name, len(worded))
		}
		for _, c := range worded {
			if len(c.Judgements) != 3 || slices.ContainsFunc(c.Judgements, func(j Judgement) bool { return j.Verdict != claims.NotEnoughData }) {
				t.Errorf("%s: claim %d: %v", name, c.Number, c.Judgements)
			}
		}
	}
}

func TestSettingsAreJudgedApart(t *testing.T) {
	r := madeUp(coloringOnly(always(1)))
	r.Rows = slices.DeleteFunc(r.Rows, func(row record.Row) bool { return row.Engine == "tuned" })
	for i, row := range r.Rows {
		if row.Symmetry == "full" {
			r.Rows[i].CPU = time.Second
		}
	}
	worded := All(r)
	for i, want := range []claims.Verdict{claims.Holds, claims.DoesNotHold, claims.NotEnoughData} {
		if got := worded[1].Judgements[i]; got.Verdict != want {
			t.Errorf("%v, want %s", got, want)
		}
	}
	slices.Reverse(r.Rows)
	if !reflect.DeepEqual(worded, All(r)) {
		t.Error("the order of the rows changes the claims")
	}
}

func TestPapersOwnTableGivesItsAverages(t *testing.T) {
	table1 := paper.Table1()
	claim := judged(1, func(g record.Graph, k int, solver string) float64 {
		for _, row := range table1 {
			if row.Graph != g.Name || !row.K.Contains(k) {
				continue
			}
			if row.Times[solver].Kind == paper.Interrupted {
				return -record.Milliseconds(paper.Limit)
			}
			return max(0.001, record.Milliseconds(row.Times[solver].Max))
		}
		return 0
	})
	want := map[string]string{"BT-L1 / BT-FC1": "8.36× 10.32×", "BT-L4 / BT-FC4": "4.66× 4.88×"}
	rows := claim.Section.Tables[1].Rows
	if len(rows) != 8 {
		t.Fatalf("%d rows, want two for the paper and for each setting", len(rows))
	}
	for _, r := range rows {
		if got := r.Cells[9][0] + " " + r.Cells[10][0]; got != want[r.Cells[1][0]] {
			t.Errorf("%s, %s: averages %s", r.Cells[0], r.Cells[1], got)
		}
	}
}

func TestSpreadOverSeeds(t *testing.T) {
	claim := judged(3, func(g record.Graph, _ int, solver string) float64 {
		if solver != "BT" || g.Family == "" {
			return 1
		}
		return float64(g.Name[len(g.Name)-1]-'0') + 1
	})
	got := claim.Section.Plots[0].Panels[0].Series[0].Points[0]
	got.X = 0
	if want := (chart.Point{Y: 5.5, YLow: 1, YHigh: 10}); got != want {
		t.Errorf("%+v, want %+v", got, want)
	}
}

func TestFiguresOwnUpToSetUp(t *testing.T) {
	for ms, want := range map[float64]bool{0.01: true, 1: false} {
		for _, number := range []int{1, 3, 4, 5, 6} {
			if figure := judged(number, always(ms)).Judgements[0].Figure; strings.Contains(figure, "set-up") != want {
				t.Errorf("claim %d at %g ms: %s", number, ms, figure)
			}
		}
	}
}

func TestAVerdictThatOnePairCouldChangeSaysSo(t *testing.T) {
	// Claim 6 has five dense graphs, all won here, and five planar ones.
	for planarWins, want := range []bool{false, false, true, true, false, false} {
		largestWon := []int{0, 50, 100, 200, 500, 1000}[planarWins]
		wins := func(g record.Graph) bool { return g.Group != "planar" || g.Vertices <= largestWon }
		j := judged(6, where(wins, taking(times{claims.BrownSeeded: 1}), always(10))).Judgements[0]
		if j.Narrow != want || strings.Contains(j.Figure, "one pair") != want {
			t.Errorf("%d planar wins: %+v", planarWins, j)
		}
		if side := map[bool]string{true: "for: dense 5/5, planar ", false: "for: dense 5/5; against: planar "}[planarWins > 2]; !strings.HasPrefix(j.Figure, side) {
			t.Errorf("%d planar wins: %s", planarWins, j.Figure)
		}
	}
}
