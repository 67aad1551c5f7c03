package testgraphs

import (
	"runtime"
	"sync"
	"testing"

	"github.com/colorbench/colorbench/graph"
)

func TestChromaticOfCompleteGraphsAndCycles(t *testing.T) {
	for n := range 12 {
		if got := Chromatic(Complete(n)); got != n {
			t.Errorf("complete graph on %d vertices: got %d", n, got)
		}
	}
	for n := 3; n <= 14; n++ {
		var edges []graph.Edge
		for v := range n {
			edges = append(edges, graph.Edge{U: int32(v), V: int32((v + 1) % n)})
		}
		cycle, err := graph.New(n, edges)
		if err != nil {
			t.Fatal(err)
		}
		if got := Chromatic(cycle); got != 2+n%2 {
			t.Errorf("cycle on %d vertices: got %d", n, got)
		}
	}
}

type failureSpy struct {
	testing.TB
	failed bool
}

func (s *failureSpy) Fatalf(string, ...any) {
	s.failed = true
	runtime.Goexit()
}

func TestRequireProperRejectsBadColorings(t *testing.T) {
	triangle := Complete(3)
	RequireProper(t, triangle, []int{3, 1, 2}, 3)
	for _, coloring := range [][]int{{1, 2}, {0, 1, 2}, {1, 2, 4}, {1, 2, 1}} {
		spy := &failureSpy{TB: t}
		var done sync.WaitGroup
		done.Go(func() { RequireProper(spy, triangle, coloring, 3) })
		done.Wait()
		if !spy.failed {
			t.Errorf("accepted %v", coloring)
		}
	}
}
