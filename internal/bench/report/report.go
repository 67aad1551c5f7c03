// Package report is the end of the flow: it turns a result folder's records, and
// nothing else, into tables and plots with the paper's figures beside the
// measured ones. Packages table and chart do the rendering.
package report

import (
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/google/renameio/v2/maybe"

	"github.com/colorbench/colorbench/internal/bench/record"
	"github.com/colorbench/colorbench/internal/bench/report/table"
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

// Write puts every table and plot into dir, each file atomically, and removes
// plots of its own that r no longer gives. The bytes depend on r alone, which
// may be any part of a run.
func Write(dir string, r *record.Results) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	s := newStudy(r)
	for _, entry := range sheets {
		built := entry.build(s)
		err := writeFormats(filepath.Join(dir, entry.name), []format{
			{".txt", built.display.Text}, {".md", built.display.Markdown}, {".tex", built.display.LaTeX}, {".csv", built.data.CSV},
		})
		if err != nil {
			return err
		}
	}
	return writePlots(filepath.Join(dir, "plots"), s)
}

// Print writes Tables 1 to 3 as text for the terminal.
func Print(w io.Writer, r *record.Results) error {
	s := newStudy(r)
	for _, entry := range sheets {
		if !entry.printed {
			continue
		}
		text, err := entry.build(s).display.Text()
		if err != nil {
			return fmt.Errorf("rendering %s: %w", entry.name, err)
		}
		if _, err := fmt.Fprintf(w, "%s\n", text); err != nil {
			return err
		}
	}
	return nil
}

type format struct {
	extension string
	render    func() ([]byte, error)
}

func writeFormats(stem string, formats []format) error {
	for _, f := range formats {
		data, err := f.render()
		if err == nil {
			err = maybe.WriteFile(stem+f.extension, data, 0o666)
		}
		if err != nil {
			return fmt.Errorf("writing %s: %w", stem+f.extension, err)
		}
	}
	return nil
}
