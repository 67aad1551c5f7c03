package runner

import (
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/record"
)

func TestNoCellIsSplitOverJobs(t *testing.T) {
	const limit = 20 * time.Millisecond
	for cells, turns := range map[int]time.Duration{1: 1, 2: 1, 3: 2} {
		plan := planFor(t, "upl_08", record.KList{8, 9, 10}[:cells], "hard")
		watcher := &firstProgress{}
		o := options(t)
		o.Timeout, o.Jobs, o.Observer = limit, 2, watcher
		if e := EstimateOf(plan.Manifest, plan.Manifest.Experiments[0], o); e.AllTimeOut != turns*limit || e.Worst != turns*limit {
			t.Errorf("%d cells on two jobs: %+v, want %v", cells, e, turns*limit)
		}
		if _, err := Run(t.Context(), plan, o); err != nil || watcher.first.Left != turns*limit {
			t.Errorf("%d cells on two jobs: %v left at the start, want %v (%v)", cells, watcher.first.Left, turns*limit, err)
		}
	}
}

type firstProgress struct {
	recorder
	first Progress
}

func (f *firstProgress) Progress(p Progress) {
	if f.first.Cells == 0 {
		f.first = p
	}
}
