package optimal_test

import (
	"context"
	"testing"

	"github.com/colorbench/colorbench/internal/testgraphs"
	"github.com/colorbench/colorbench/solvers"
	"github.com/colorbench/colorbench/solvers/internal/classic"
	"github.com/colorbench/colorbench/solvers/internal/optimal"
	"github.com/colorbench/colorbench/solvers/internal/variant"
)

func TestSeededHandsOverWhereTheDescentSlows(t *testing.T) {
	const n = 12 // refuting 11 colours takes the descent millions of nodes
	var handed solvers.Answer
	finish := func(ctx context.Context, p solvers.Problem, best solvers.Answer) solvers.Answer {
		handed = best
		return classic.BrownFrom(ctx, p, best)
	}
	solver := optimal.Seeded(classic.New(variant.FC2, variant.Paper), finish)
	answer, err := solver.Solve(t.Context(), solvers.Problem{Graph: testgraphs.Random(1, n, 1)})
	if handed.Upper != n || handed.Nodes != n+10*n {
		t.Errorf("Brown was handed %+v, want %d colours after one colouring and one budget", handed, n)
	}
	if err != nil || answer.Status != solvers.Optimal || answer.Lower != n || answer.Nodes != handed.Nodes+n-1 || answer.Work != answer.Nodes*(n-1) {
		t.Errorf("answer %+v, error %v", answer, err)
	}
}
