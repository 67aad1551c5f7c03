package measure

import (
	"context"
	"testing"
	"time"

	"github.com/colorbench/colorbench/solvers"
)

// A spinner uses so much CPU time, and ten times that on its first solve.
type spinner struct {
	each  time.Duration
	calls int
}

func (s *spinner) Solve(context.Context, solvers.Problem) (solvers.Answer, error) {
	watch, need := startStopwatch(false), s.each
	if s.calls++; s.calls == 1 {
		need *= 10
	}
	for used := time.Duration(0); used < need; used, _ = watch.elapsed() {
	}
	return solvers.Answer{Status: solvers.Uncolorable, Nodes: 7}, nil
}

func TestOnlyAQuickSolveIsRepeatedAndItsFirstIsLeftOut(t *testing.T) {
	if shortestMeasurement == 0 {
		t.Skip("this system's clock is too coarse to repeat a solve")
	}
	slow := &spinner{each: shortestMeasurement}
	if o := Mean(t.Context(), slow, solvers.Problem{}, Limits{}); o.Solves != 1 || slow.calls != 1 || o.CPU < 10*slow.each {
		t.Errorf("a slow solve ran %d times: %+v", slow.calls, o)
	}
	// A machine that stalls can make any one solve slow.
	for range 20 {
		quick := &spinner{each: 10 * time.Microsecond}
		o := Mean(t.Context(), quick, solvers.Problem{}, Limits{})
		if o.Solves == 1 {
			continue
		}
		if total := time.Duration(o.Solves) * (o.CPU + 1); o.Solves != quick.calls-1 || total < shortestMeasurement || o.CPU < quick.each || o.Answer.Nodes != 7 {
			t.Errorf("a quick solve ran %d times: %+v", quick.calls, o)
		}
		return
	}
	t.Error("a quick solve was never repeated")
}
