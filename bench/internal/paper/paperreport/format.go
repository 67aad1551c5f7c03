package paperreport

import (
	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/report"
)

func numberField(n paper.Number) string {
	if n.Kind != paper.Measured {
		return ""
	}
	return n.String()
}

var paperStatuses = map[paper.Kind]string{paper.Illegible: "illegible", paper.Interrupted: "timeout", paper.Measured: "finished"}

// paperTimeFields gives a published time's status, minimum and maximum.
func paperTimeFields(t paper.Time) []string {
	if t.Kind != paper.Measured {
		return []string{paperStatuses[t.Kind], "", ""}
	}
	return []string{paperStatuses[t.Kind], report.Decimal(record.Milliseconds(t.Min)), report.Decimal(record.Milliseconds(t.Max))}
}
