package chart

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func TestSolverStylesAreDistinctAndStable(t *testing.T) {
	names, order := []string{"third"}, []string{"first", "second", "third"}
	for len(names) < 100 {
		names = append(names, fmt.Sprint("solver", len(names)))
		styles := SolverStyles(names, order)
		looks, colors := map[string]bool{}, map[string]bool{}
		for _, style := range styles {
			looks[fmt.Sprint(style)], colors[fmt.Sprint(style.Color)] = true, true
		}
		if len(looks) != len(names) || len(colors) != min(len(names), 10) {
			t.Fatalf("%d solvers have %d styles and %d colours", len(names), len(looks), len(colors))
		}
		slices.Reverse(names)
		if !reflect.DeepEqual(styles, SolverStyles(names, order)) || !reflect.DeepEqual(styles["third"], styleTable[2].Style) {
			t.Fatalf("the styles of %d solvers are not stable", len(names))
		}
	}
}

func TestFiveProgramsGetFiveHues(t *testing.T) {
	seen := map[string]bool{}
	for _, style := range SolverStyles([]string{"exact", "gonum", "cadical", "mine", "h"}, strings.Fields("a b c d e f g h")) {
		for _, fixed := range styleTable {
			if fixed.Color == style.Color {
				seen[fixed.hue] = true
			}
		}
	}
	if len(seen) != 5 {
		t.Errorf("hues %v", seen)
	}
}
