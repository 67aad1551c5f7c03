package report

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/page"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/internal/atomicfile"
)

// CompletePage gives the page its filter's names, and its plots the run's warning.
func CompletePage(run *Run, p page.Page) page.Page {
	for _, plot := range p.Plots() {
		WarnOn(run, &plot.Figure)
	}
	for _, g := range run.Manifest.Graphs {
		p.Graphs = append(p.Graphs, run.shortName(g.Name))
	}
	for _, e := range run.Manifest.Experiments {
		p.Solvers = append(p.Solvers, distinct(e.Solvers, run.Solvers.Label)...)
	}
	return p
}

// A Table is a table in two forms: one to read, and one with numeric columns to analyse.
type Table struct{ Display, Data table.Table }

func (built Table) Write(stem string) error {
	built.Display.Label = "tab:" + filepath.Base(stem)
	return writeFormats(stem, []format{
		{".txt", built.Display.Text}, {".md", built.Display.Markdown}, {".tex", built.Display.LaTeX}, {".csv", built.Data.CSV},
	})
}

// WritePage writes what every suite has besides its tables. bench.txt
// has the cells that benchCells accepts, or all if that is nil.
func WritePage(run *Run, dir string, findings page.Page, benchCells func(record.Key) bool) error {
	svgs, err := writePlots(filepath.Join(dir, "plots"), findings.Plots())
	if err != nil {
		return err
	}
	return writeFormats(dir+string(filepath.Separator), []format{
		{"report.html", func() ([]byte, error) { return findings.HTML(svgs) }},
		{"report.md", findings.Markdown},
		{"bench.txt", func() ([]byte, error) { return MeasuredBenchText(run.measured, benchCells) }},
	})
}

func PrintTables(w io.Writer, tables []table.Table) error {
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

type format struct {
	ending string
	render func() ([]byte, error)
}

func writeFormats(stem string, formats []format) error {
	for _, f := range formats {
		if err := WriteFile(stem+f.ending, f.render); err != nil {
			return err
		}
	}
	return nil
}

// WriteFile replaces a file atomically.
func WriteFile(path string, render func() ([]byte, error)) error {
	data, err := render()
	if err == nil {
		err = atomicfile.Write(path, data, 0o666)
	}
	if err != nil {
		return fmt.Errorf("writing %s: %w", path, err)
	}
	return nil
}

// maxRenderers bounds the images in memory at once.
const maxRenderers = 4

// writtenList, in the plots' folder, has the SHA-256 and name of each file that the last report put there.
const writtenList = ".written"

// writePlots returns the SVG of each plot, by name.
func writePlots(dir string, plots []*page.Plot) (map[string][]byte, error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	atomicfile.Sweep(dir)
	atomicfile.Sweep(filepath.Dir(dir))
	var group errgroup.Group
	group.SetLimit(min(maxRenderers, runtime.GOMAXPROCS(0)))
	var lock sync.Mutex
	svgs, digests := map[string][]byte{}, map[string]string{}
	for _, plot := range plots {
		for extension, render := range map[string]func() ([]byte, error){".svg": plot.SVG, ".png": plot.PNG, ".pdf": plot.PDF} {
			group.Go(func() error {
				return WriteFile(filepath.Join(dir, plot.Name+extension), func() ([]byte, error) {
					data, err := render()
					lock.Lock()
					defer lock.Unlock()
					if digests[plot.Name+extension] = digest(data); extension == ".svg" {
						svgs[plot.Name] = data
					}
					return data, err
				})
			})
		}
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	return svgs, removeStalePlots(dir, digests)
}

func digest(data []byte) string { return fmt.Sprintf("%x", sha256.Sum256(data)) }

// removeStalePlots removes only what an earlier report wrote and nobody has changed since.
func removeStalePlots(dir string, current map[string]string) (err error) {
	earlier, _ := os.ReadFile(filepath.Join(dir, writtenList)) // without a list, nothing is known to be ours
	for line := range strings.Lines(string(earlier)) {
		written, name, _ := strings.Cut(strings.TrimSpace(line), "  ")
		if current[name] != "" || name != filepath.Base(name) {
			continue
		}
		if data, unread := os.ReadFile(filepath.Join(dir, name)); unread == nil && digest(data) == written {
			err = errors.Join(err, os.Remove(filepath.Join(dir, name)))
		}
	}
	return errors.Join(err, WriteFile(filepath.Join(dir, writtenList), func() (list []byte, _ error) {
		for _, name := range slices.Sorted(maps.Keys(current)) {
			list = fmt.Appendf(list, "%s  %s\n", current[name], name)
		}
		return list, nil
	}))
}

var unportable = regexp.MustCompile(`[^a-z0-9._-]`)

// FileName makes a user's name safe in a path, and distinct even where letter case is ignored.
func FileName(given string) string {
	name := unportable.ReplaceAllString(strings.ToLower(given), "_")
	name = name[:min(len(name), 80)]
	if name != given {
		name += "-" + digest([]byte(given))[:8]
	}
	return name
}
