package colors

import (
	"slices"
	"testing"
)

func TestRenumbering(t *testing.T) {
	coloring := []int{4, 1 << 30, 2, 4, -3, 1 << 30}
	if got, count := ByFirstUse(coloring, 0); count != 4 || !slices.Equal(got, []int{0, 1, 2, 0, 3, 1}) {
		t.Errorf("by first use: %v, %d colours", got, count)
	}
	if got, count := Ascending(coloring, 1); count != 4 || !slices.Equal(got, []int{3, 4, 2, 3, 1, 4}) {
		t.Errorf("ascending: %v, %d colours", got, count)
	}
	if got, count := ByFirstUse([]int32{}, 0); got == nil || count != 0 {
		t.Errorf("the empty graph's colouring became %#v, %d colours", got, count)
	}
}
