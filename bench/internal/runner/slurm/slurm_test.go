package slurm

import (
	"os"
	"slices"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/runner"
)

func TestPacksKeepEveryWalkAndFitTheArray(t *testing.T) {
	for _, c := range []struct {
		cost        time.Duration
		most, packs int
	}{{95 * time.Millisecond, 1001, 1}, {10 * time.Minute, 1001, 1000}, {10 * time.Minute, 1, 1}} {
		packs := packWalks(slices.Repeat([]runner.Walk{{Limit: c.cost, Cost: c.cost}}, 5000), 10*time.Minute, c.most)
		walks := 0
		for _, p := range packs {
			walks += len(p.Walks)
			if p.Allowed < time.Duration(len(p.Walks))*c.cost {
				t.Fatalf("%v is too short for %d walks of %v", p.Allowed, len(p.Walks), c.cost)
			}
		}
		if walks != 5000 || len(packs) != c.packs {
			t.Errorf("%+v: %d walks in %d packs", c, walks, len(packs))
		}
	}
}

func TestMergingResumesWithoutDuplicates(t *testing.T) {
	b := batch{dir: t.TempDir(), Tasks: 2, RowsBefore: 1}
	row := record.Row{Key: record.Key{Graph: "g", K: 3}, Status: record.Colorable}
	part, _, _ := record.OpenPart(b.taskFile(1, "csv"))
	for range 3 {
		part.Append(row)
	}
	part.Close()
	torn, _ := os.OpenFile(b.taskFile(1, "csv"), os.O_APPEND|os.O_WRONLY, 0)
	torn.WriteString(",g,3,,,,crashed,0,0,0,0,,,,,,cut sh")
	torn.Close()
	folder := []record.Row{row, row} // one from before the batch, and one merged by a process that died
	m := newMerger(b, folder, func(r record.Row) error { folder = append(folder, r); return nil })
	for range 2 {
		if err := m.merge(); err != nil || len(folder) != 4 {
			t.Errorf("%d rows, want 4: %v", len(folder), err)
		}
	}
}
