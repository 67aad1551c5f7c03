package chart

import (
	"fmt"
	"reflect"
	"slices"
	"testing"
)

func TestSolverStylesAreDistinctAndStable(t *testing.T) {
	names := []string{"BT-FC2"}
	for len(names) < 100 {
		names = append(names, fmt.Sprint("solver", len(names)))
		styles := SolverStyles(names)
		looks, colors := map[string]bool{}, map[string]bool{}
		for _, style := range styles {
			looks[fmt.Sprint(style)], colors[fmt.Sprint(style.Color)] = true, true
		}
		if len(looks) != len(names) || len(colors) != min(len(names), 10) {
			t.Fatalf("%d solvers have %d styles and %d colours", len(names), len(looks), len(colors))
		}
		slices.Reverse(names)
		if !reflect.DeepEqual(styles, SolverStyles(names)) || !reflect.DeepEqual(styles["BT-FC2"], SolverStyle("BT-FC2")) {
			t.Fatalf("the styles of %d solvers are not stable", len(names))
		}
	}
}

func TestFiveProgramsGetFiveHues(t *testing.T) {
	seen := map[string]bool{}
	for _, style := range SolverStyles([]string{"exact", "gonum", "cadical", "mine", "BT-L4"}) {
		for name, fixed := range solverStyles {
			if fixed.Color == style.Color {
				seen[hues[name]] = true
			}
		}
	}
	if len(seen) != 5 {
		t.Errorf("hues %v", seen)
	}
}
