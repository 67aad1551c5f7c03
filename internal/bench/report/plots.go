package report

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/colorbench/colorbench/internal/bench/paper"
	"github.com/colorbench/colorbench/internal/bench/record"
	"github.com/colorbench/colorbench/internal/bench/report/chart"
	"github.com/colorbench/colorbench/internal/bench/report/section"
)

// plotKinds lists the plots that belong to no finding. Each gives no figure where it has nothing to show.
var plotKinds = []func(*study) map[string]chart.Figure{versusPaper, optimalPlot, cactusPlot, profilePlot, timeByK}

// paperPlots matches the names of all the plots that the paper's report can have, so that a user's files are left alone.
var paperPlots = regexp.MustCompile(`^(versus-paper|table3|cactus|profile|(time-by-k-|claim-).*)$`)

func (s *study) plots() []section.Plot {
	var plots []section.Plot
	for _, build := range plotKinds {
		figures := build(s)
		for _, name := range slices.Sorted(maps.Keys(figures)) {
			plots = append(plots, section.Plot{Name: name, Figure: figures[name]})
		}
	}
	return plots
}

// warnOn puts the run's warning on a figure, which may be published without the tables.
func (s *study) warnOn(figure *chart.Figure) {
	if len(s.warnings) > 0 {
		figure.Title += " (WARNING: see below)"
		figure.Notes = slices.Concat([]string{"WARNING: " + s.warnings[0] + " The tables have the details."}, figure.Notes)
	}
}

// maxRenderers bounds the images in memory at once.
const maxRenderers = 4

// writePlots returns the SVG of each plot, by name.
func writePlots(dir string, sections []section.Section, ours *regexp.Regexp) (map[string][]byte, error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	var group errgroup.Group
	group.SetLimit(min(maxRenderers, runtime.GOMAXPROCS(0)))
	var lock sync.Mutex
	svgs := map[string][]byte{}
	for _, part := range sections {
		for _, plot := range part.Plots {
			keepSVG := func() ([]byte, error) {
				svg, err := plot.SVG()
				lock.Lock()
				defer lock.Unlock()
				svgs[plot.Name] = svg
				return svg, err
			}
			group.Go(func() error {
				return writeFormats(filepath.Join(dir, plot.Name), []format{{".svg", keepSVG}, {".png", plot.PNG}})
			})
		}
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	return svgs, removeStalePlots(dir, svgs, ours)
}

func removeStalePlots(dir string, current map[string][]byte, ours *regexp.Regexp) error {
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		extension := filepath.Ext(entry.Name())
		name := strings.TrimSuffix(entry.Name(), extension)
		if current[name] == nil && (extension == ".svg" || extension == ".png") && ours.MatchString(name) {
			err = errors.Join(err, os.Remove(filepath.Join(dir, entry.Name())))
		}
	}
	return err
}

var unportable = regexp.MustCompile(`[^a-z0-9._-]`)

// fileName makes a user's name safe in a path, and distinct even where letter case is ignored.
func fileName(given string) string {
	name := unportable.ReplaceAllString(strings.ToLower(given), "_")
	name = name[:min(len(name), 80)]
	if name != given {
		digest := sha256.Sum256([]byte(given))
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
		return reading{record.Milliseconds(max(c.Limit, time.Microsecond)), chart.AtLeast}, true
	case c.CPU < time.Microsecond:
		return reading{record.Milliseconds(time.Microsecond), chart.AtMost}, c.Status.Finished()
	default:
		return reading{record.Milliseconds(c.CPU), chart.Exact}, c.Status.Finished()
	}
}

// paperReading is the greatest time of a published cell, if it has a legible one.
func paperReading(t paper.Time) (reading, bool) {
	switch {
	case t.Kind == paper.Interrupted:
		return reading{record.Milliseconds(paper.Limit), chart.AtLeast}, true
	case t.Max == 0:
		return reading{record.Milliseconds(paper.Tick), chart.AtMost}, t.Kind == paper.Measured
	default:
		return reading{record.Milliseconds(t.Max), chart.Exact}, true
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

func (s *study) solverLegend(solvers []record.Solver) []chart.Entry {
	var legend []chart.Entry
	for _, solver := range solvers {
		legend = append(legend, chart.Entry{Text: s.solverLabel(solver), Style: s.style(solver)})
	}
	return legend
}
