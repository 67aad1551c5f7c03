package builtin

import (
	"strings"
	"testing"

	"github.com/colorbench/colorbench/internal/testgraphs"
	"github.com/colorbench/colorbench/solvers"
)

func TestResolve(t *testing.T) {
	for given, want := range map[Spec]Spec{
		{"bt-fc2-MIN", "", ""}:       {"BT-FC2-min", "tuned", "paper"},
		{"bt-l4", "Classic", "NONE"}: {"BT-L4", "classic", "none"},
		{"brown", "", "full"}:        {"Brown", "tuned", "full"},
	} {
		if got, err := Resolve(given); got != want || err != nil {
			t.Errorf("Resolve(%v) = %v, %v; want %v", given, got, err, want)
		}
	}
	for given, want := range map[Spec]string{
		{"BT-FC9", "", ""}:    "BT, BT-FC1",
		{"BT", "fast", ""}:    "classic, tuned",
		{"BT", "", "half"}:    "paper, none, full",
		{"Brown", "", "none"}: "paper or full",
	} {
		if _, err := Resolve(given); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Resolve(%v): error %v does not offer %q", given, err, want)
		}
	}
}

func TestSolversTakeWhatTheyDescribe(t *testing.T) {
	g := testgraphs.Random(1, 8, 0.5)
	for _, info := range All() {
		solver, err := New(Spec{Name: info.Name})
		if err != nil {
			t.Fatal(err)
		}
		for p, accepted := range map[*solvers.Problem]bool{
			{Graph: g, K: 3}:          info.Decides,
			{Graph: g}:                true,
			{Graph: g, K: -1}:         false,
			{Graph: g, StartK: -1}:    false,
			{Graph: g, NodeLimit: -1}: false,
			{}:                        false,
		} {
			if _, err := solver.Solve(t.Context(), *p); (err == nil) != accepted {
				t.Errorf("%s on %+v: error %v", info.Name, p, err)
			}
		}
	}
}
