package study

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/report"
)

// coverageNote tells the reader of the verdicts how much of the plan they rest on.
func coverageNote(s *study) string {
	var planned, notRun int
	var longest time.Duration
	for _, e := range s.Manifest.Experiments {
		t := report.TallyOf(s.Cells, e)
		if planned, notRun = planned+t.Planned, notRun+t.NotRun; e.Clock == record.CPUTime {
			longest = max(longest, t.Longest)
		}
	}
	text := fmt.Sprintf("Cells run: %d of %d planned.", planned-notRun, planned)
	if notRun > 0 {
		text = "This run is partial. " + text
	}
	if longest > 0 {
		text += fmt.Sprintf(" The longest CPU limit that a timeout had is %s; the paper's was %s.", report.Seconds(longest), report.Seconds(PaperLimit))
	}
	return strings.Join(append([]string{text}, selectionNotes(s.Manifest.Sessions())...), " ")
}

// selectionNotes names each part of the cells that had a longer limit than any run gave to them all.
func selectionNotes(sessions []record.Session) (notes []string) {
	longest := map[string]float64{} // by selection; "" is every cell
	for _, run := range sessions {
		longest[run.Selection] = max(longest[run.Selection], run.TimeoutMS)
	}
	for _, selection := range slices.Sorted(maps.Keys(longest)) {
		if limit := longest[selection]; limit > longest[""] {
			notes = append(notes, fmt.Sprintf("A limit of %s s was given only to %s.", report.Decimal(limit/1000), selection))
		}
	}
	if len(notes) > 0 && longest[""] > 0 {
		notes = append(notes, fmt.Sprintf("The others had at most %s s.", report.Decimal(longest[""]/1000)))
	}
	return notes
}
