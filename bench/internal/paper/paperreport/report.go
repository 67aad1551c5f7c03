// Package paperreport is the report of the paper's suite: its three tables with the published figures
// beside ours, the verdicts on its claims, the Pentium II model and the plots. It words and draws what
// packages claims, agreement and pentium find, with the pieces of package report.
package paperreport

import (
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/paper/paperreport/claimsection"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/report"
)

var paperTables = []struct {
	name    string
	build   func(*study) report.Table
	printed bool
}{
	{"table1", table1, true},
	{"table2", table2, true},
	{"table3", table3, true},
	{"sweep-other", sweepOther, false},
	{"planar", planar, false},
}

// Write puts the tables, the plots, the page and the benchmark files into dir, each file atomically, and removes
// plots of its own that r no longer gives. The bytes depend on r alone, which
// may be any part of a run.
func Write(dir string, r *record.Results) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	s := newStudy(r)
	displays := map[string]table.Table{}
	for _, entry := range paperTables {
		built := entry.build(s)
		displays[entry.name] = built.Display
		if err := built.Write(filepath.Join(dir, entry.name)); err != nil {
			return err
		}
	}
	var modelSections []section.Section
	if model, counted := newModelReport(s.Results, s.Warnings, closingNotes(s)); counted {
		modelSections = model.sections(r.Manifest.StyleOrder)
		if err := model.predicted.Write(filepath.Join(dir, modelName)); err != nil {
			return err
		}
	}
	findings := findingsPage(s, displays, modelSections)
	if err := report.WritePage(s.Run, dir, findings, isOurPlot, publishedCells()); err != nil {
		return err
	}
	if err := report.WriteFile(filepath.Join(dir, "macros.tex"), findings.Macros); err != nil {
		return err
	}
	return report.WriteFile(filepath.Join(dir, "bench-paper.txt"), func() ([]byte, error) { return publishedBenchText(s.Results) })
}

// Print writes text for the terminal: Tables 1 to 3, the model and the verdicts.
func Print(w io.Writer, r *record.Results) error {
	s := newStudy(r)
	var tables []table.Table
	for _, entry := range paperTables {
		if entry.printed {
			tables = append(tables, entry.build(s).Display)
		}
	}
	if model, counted := newModelReport(s.Results, s.Warnings, closingNotes(s)); counted {
		tables = append(tables, model.predicted.Display, model.summary, xTable(model.model), completeGraphsTable(model.model))
	}
	verdicts := verdictTable(s, claimsection.All(s.Results))
	verdicts.Warnings = slices.Concat(s.Warnings, earlierRuleWarnings(s.Results))
	return report.PrintTables(w, append(tables, verdicts.Wrapped(verdictWidths)))
}

// verdictWidths fit the verdicts into a terminal of 120 columns.
var verdictWidths = []int{36, 24, 24, 24}
