package cnf

import (
	"strings"
	"testing"

	"github.com/colorbench/colorbench/graph"
)

func TestEncoding(t *testing.T) {
	g, _ := graph.New(2, []graph.Edge{{U: 0, V: 1}})
	var out strings.Builder
	if err := Write(&out, g, 2); err != nil || out.String() != "p cnf 4 4\n1 2 0\n3 4 0\n-1 -3 0\n-2 -4 0\n" {
		t.Errorf("got %q, %v", out.String(), err)
	}
}

func TestClausesKeepTheOrderOfEdges(t *testing.T) {
	g, _ := graph.New(3, []graph.Edge{{U: 1, V: 2}, {U: 0, V: 1}})
	var out strings.Builder
	if err := Write(&out, g, 1); err != nil || !strings.HasSuffix(out.String(), "-2 -3 0\n-1 -2 0\n") {
		t.Errorf("got %q, %v", out.String(), err)
	}
}
