// Package reports gives a result folder the report that its suite asked for: the paper's, or that of any suite.
package reports

import (
	"io"

	"github.com/colorbench/colorbench/bench/internal/paper/paperreport"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/report"
)

// paperReport is the name by which a suite asks for the paper's report.
const paperReport = "paper"

// Write puts the report's files into dir.
func Write(dir string, r *record.Results) error {
	if r.Manifest.Report == paperReport {
		return paperreport.Write(dir, r)
	}
	return report.Write(dir, r)
}

// Print writes the report's tables as text for the terminal.
func Print(w io.Writer, r *record.Results) error {
	if r.Manifest.Report == paperReport {
		return paperreport.Print(w, r)
	}
	return report.Print(w, r)
}

// PrintSummary writes what the run found, in a screenful.
func PrintSummary(w io.Writer, r *record.Results) error {
	if r.Manifest.Report == paperReport {
		return paperreport.PrintSummary(w, r)
	}
	return report.PrintSummary(w, r)
}
