package claims

import (
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/record"
)

func TestOverlappingSamplesTie(t *testing.T) {
	cell := func(samples ...float64) record.Cell {
		cells := record.Cells{}
		for _, ms := range samples {
			cells.Add(record.Row{Status: record.Colorable, CPU: time.Duration(ms * float64(time.Millisecond))})
		}
		return cells[record.Key{}]
	}
	steady := cell(10, 10, 10, 10, 10, 90)
	if got := (Pair{FavoriteCell: steady, RivalCell: cell(8, 9, 15, 15, 20, 20)}).Outcome(); got != Tied {
		t.Errorf("overlapping samples: %s", got)
	}
	if got := (Pair{FavoriteCell: steady, RivalCell: cell(8, 14, 15, 15, 20, 20)}).Outcome(); got != Won {
		t.Errorf("one outlier on each side: %s", got)
	}
}
