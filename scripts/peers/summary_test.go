package main

import (
	"strings"
	"testing"
)

func TestSummaryTakesRatiosOfMedians(t *testing.T) {
	all := comparisons()
	for _, r := range all {
		for _, p := range r.programs {
			ms := map[string]float64{"baseline": 100, "gecode": 100, "classic": 150, "portable": 10}[p.name]
			r.runs[p.name] = []run{{verdict: "X", nodes: 1000, ms: ms}, {verdict: "X", nodes: 1000, ms: 1e6}, {verdict: "X", nodes: 1000, ms: ms}}
		}
	}
	for _, want := range []string{"| branching | 66 |", "| sparse, held aside, without BT-FC4 | 65 |", " 10.0× (least 10.0×) |\n| branching |", "classic over tuned is at least 15.0×", "at worst 1.50×", "Gecode >100 ms", ">10.0× |\n"} {
		if got := summary(all); !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
}
