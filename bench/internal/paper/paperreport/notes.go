package paperreport

import (
	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/report"
)

const (
	paperTimeNote = "The paper's times are milliseconds on a " + paper.Machine + ". Its 0 is under one clock tick of " +
		"about 55 ms, X is stopped after 10 minutes, and ? or illegible is unreadable in the scan."
	standInNote = "A stand-in replaces a graph that the paper never published: the paper's figures are for its own graph."
)

// closingNotes end every table.
func closingNotes(s *study) []string {
	return append(report.MissingNotes(s.Run), "The paper: "+paper.Citation+".")
}
