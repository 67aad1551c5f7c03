package registry

import (
	"testing"

	"github.com/colorbench/colorbench/bench/internal/runner/measure"
	"github.com/colorbench/colorbench/solvers/builtin"
)

func TestNamesMustBeFreeAndOneLine(t *testing.T) {
	for name, valid := range map[string]bool{"my other": true, "": false, "bt": false, "MINE": false, "a\nb": false, " a": false} {
		if err := (With{"mine": nil, name: nil}).Validate(); (err == nil) != valid {
			t.Errorf("%q: error %v", name, err)
		}
	}
}

func TestOnlyFurtherSolversAreChargedForAllGoroutines(t *testing.T) {
	for name, want := range map[string]bool{"MINE": true, "bt": false} {
		solver, err := With{"mine": nil}.New(builtin.Spec{Name: name})
		if _, parallel := solver.(measure.Parallel); err != nil || parallel != want {
			t.Errorf("%s: %T, error %v", name, solver, err)
		}
	}
	if _, err := (With{"mine": nil}).New(builtin.Spec{Name: "mine", Engine: "tuned"}); err == nil {
		t.Error("a further solver took an engine")
	}
}
