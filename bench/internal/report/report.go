// Package report is the end of the flow: it turns a result folder's records, and
// nothing else, into tables, plots and a page. The paper's suite gets the paper's
// figures beside the measured ones; any other suite gets the report of the
// suite_ files. Packages table, chart and page do the rendering.
package report

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/google/renameio/v2/maybe"

	"github.com/colorbench/colorbench/bench/internal/benchtext"
	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/page"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// A sheet is a table in two forms: one to read, and one with numeric columns to analyse.
type sheet struct{ display, data table.Table }

var sheets = []struct {
	name    string
	build   func(*study) sheet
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
	if r.Manifest.Suite != paper.Suite {
		return s.writeSuite(dir)
	}
	displays := map[string]table.Table{}
	for _, entry := range sheets {
		built := entry.build(s)
		displays[entry.name] = built.display
		if err := built.write(filepath.Join(dir, entry.name)); err != nil {
			return err
		}
	}
	var modelSections []section.Section
	if model, counted := newModelReport(s.Results, s.warnings, s.closingNotes()); counted {
		modelSections = model.sections()
		if err := model.predicted.write(filepath.Join(dir, modelName)); err != nil {
			return err
		}
	}
	findings := s.findings(displays, modelSections)
	if err := s.writePage(dir, findings, paperPlots); err != nil {
		return err
	}
	return writeFormats(dir+string(filepath.Separator), []format{
		{"macros.tex", findings.Macros},
		{"bench-paper.txt", func() ([]byte, error) { return benchtext.Paper(s.Results) }},
	})
}

func (built sheet) write(stem string) error {
	return writeFormats(stem, []format{
		{".txt", built.display.Text}, {".md", built.display.Markdown}, {".tex", built.display.LaTeX}, {".csv", built.data.CSV},
	})
}

// writePage writes what every suite has besides its tables. plotNames matches the plots that it may remove.
func (s *study) writePage(dir string, findings page.Page, plotNames *regexp.Regexp) error {
	svgs, err := writePlots(filepath.Join(dir, "plots"), findings.Sections, plotNames)
	if err != nil {
		return err
	}
	return writeFormats(dir+string(filepath.Separator), []format{
		{"report.html", func() ([]byte, error) { return findings.HTML(svgs) }},
		{"report.md", findings.Markdown},
		{"bench.txt", func() ([]byte, error) { return benchtext.Ours(s.Results) }},
	})
}

// Print writes text for the terminal: Tables 1 to 3, the model and the verdicts, or a user's suite's tables and summaries.
func Print(w io.Writer, r *record.Results) error {
	s := newStudy(r)
	if r.Manifest.Suite != paper.Suite {
		return printTables(w, s.suiteTables())
	}
	var tables []table.Table
	for _, entry := range sheets {
		if entry.printed {
			tables = append(tables, entry.build(s).display)
		}
	}
	if model, counted := newModelReport(s.Results, s.warnings, s.closingNotes()); counted {
		tables = append(tables, model.predicted.display, model.summary, xTable(model.model), completeGraphsTable(model.model))
	}
	verdicts := s.verdictTable(claims.Judge(s.Results))
	verdicts.Warnings = slices.Concat(s.warnings, earlierRuleWarnings(s.Results))
	return printTables(w, append(tables, verdicts.Wrapped(verdictWidths)))
}

func printTables(w io.Writer, tables []table.Table) error {
	for _, t := range tables {
		text, err := t.Text()
		if err != nil {
			return fmt.Errorf("rendering %s: %w", t.Title, err)
		}
		if _, err := fmt.Fprintf(w, "%s\n", text); err != nil {
			return err
		}
	}
	return nil
}

// verdictWidths fit the verdicts into a terminal of 120 columns.
var verdictWidths = []int{36, 24, 24, 24}

type format struct {
	ending string
	render func() ([]byte, error)
}

func writeFormats(stem string, formats []format) error {
	for _, f := range formats {
		data, err := f.render()
		if err == nil {
			err = maybe.WriteFile(stem+f.ending, data, 0o666)
		}
		if err != nil {
			return fmt.Errorf("writing %s: %w", stem+f.ending, err)
		}
	}
	return nil
}
