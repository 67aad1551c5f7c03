package report

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/colorbench/colorbench/internal/bench/paper"
	"github.com/colorbench/colorbench/internal/bench/record"
	"github.com/colorbench/colorbench/internal/bench/report/chart"
)

// plotKinds lists the plots. Each kind owns the files whose names, less the
// extension, match its pattern, and gives no figure where it has nothing to show.
var plotKinds = []struct {
	pattern string
	build   func(*study) map[string]chart.Figure
}{
	{"time-by-k-*", timeByK},
	{"versus-paper", versusPaper},
	{"table3", optimalPlot},
}

// maxRenderers bounds the images in memory at once.
const maxRenderers = 4

func writePlots(dir string, s *study) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	var group errgroup.Group
	group.SetLimit(min(maxRenderers, runtime.GOMAXPROCS(0)))
	current := map[string]bool{}
	for _, kind := range plotKinds {
		for name, figure := range kind.build(s) {
			current[name] = true
			if len(s.warnings) > 0 {
				figure.Title = "WARNING (see below): " + figure.Title
				figure.Notes = slices.Insert(figure.Notes, 0, "WARNING: "+s.warnings[0]+" The tables have the details.")
			}
			group.Go(func() error {
				return writeFormats(filepath.Join(dir, name), []format{{".svg", figure.SVG}, {".png", figure.PNG}})
			})
		}
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return removeStalePlots(dir, current)
}

func removeStalePlots(dir string, current map[string]bool) error {
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		extension := filepath.Ext(entry.Name())
		name := strings.TrimSuffix(entry.Name(), extension)
		if current[name] || extension != ".svg" && extension != ".png" {
			continue
		}
		for _, kind := range plotKinds {
			if owned, _ := filepath.Match(kind.pattern, name); owned {
				err = errors.Join(err, os.Remove(filepath.Join(dir, entry.Name())))
			}
		}
	}
	return err
}

var unportable = regexp.MustCompile(`[^a-z0-9._-]`)

// fileName makes a graph's name safe in a path, and distinct even where letter case is ignored.
func fileName(graph string) string {
	name := unportable.ReplaceAllString(strings.ToLower(graph), "_")
	name = name[:min(len(name), 80)]
	if name != graph {
		digest := sha256.Sum256([]byte(graph))
		name += fmt.Sprintf("-%x", digest[:4])
	}
	return name
}

// A reading is a time on a log axis: milliseconds above zero, exact or a bound.
type reading struct {
	ms    float64
	bound chart.Bound
}

// ourReading is false for a cell that has failed or has not been run.
func ourReading(c record.Cell) (reading, bool) {
	switch {
	case c.Status == record.Timeout:
		return reading{milliseconds(max(c.Limit, time.Microsecond)), chart.AtLeast}, true
	case c.CPU < time.Microsecond:
		return reading{milliseconds(time.Microsecond), chart.AtMost}, c.Status.Finished()
	default:
		return reading{milliseconds(c.CPU), chart.Exact}, c.Status.Finished()
	}
}

// paperReading is the greatest time of a published cell, if it has a legible one.
func paperReading(t paper.Time) (reading, bool) {
	switch {
	case t.Kind == paper.Interrupted:
		return reading{milliseconds(paper.Limit), chart.AtLeast}, true
	case t.Max == 0:
		return reading{milliseconds(paper.Tick), chart.AtMost}, t.Kind == paper.Measured
	default:
		return reading{milliseconds(t.Max), chart.Exact}, true
	}
}

// gaps counts the planned cells that have no time to plot.
type gaps struct{ failed, notRun int }

func (g *gaps) count(c record.Cell) {
	if c.Status == "" {
		g.notRun++
	} else {
		g.failed++
	}
}

func (g gaps) notes() []string {
	if g == (gaps{}) {
		return nil
	}
	return []string{fmt.Sprintf("Cells without a time: %d failed (crashed, memout or wrong), %d not run.", g.failed, g.notRun)}
}

// keyStyle draws the legend's examples of bounds.
var keyStyle = chart.SolverStyle("BT")

func solverLegend(solvers []record.Solver) []chart.Entry {
	var legend []chart.Entry
	for _, solver := range solvers {
		legend = append(legend, chart.Entry{Text: solver.Name, Style: chart.SolverStyle(solver.Name)})
	}
	return legend
}
