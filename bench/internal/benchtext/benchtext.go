// Package benchtext writes a run's times, and the paper's under the same names, in Go's
// benchmark format. It sits between the records and the report, which saves the two files for benchstat.
package benchtext

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/perf/benchfmt"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/agreement"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// Ours returns bench.txt: a line for each measurement of a finished cell, with nodes and work
// where work was counted. Of the
// paper's suite it keeps the cells of Table 1 and the optimal colourings as published.
func Ours(r *record.Results) ([]byte, error) {
	published := map[record.Key]bool{}
	for _, p := range agreement.PublishedCells() {
		published[p.Key] = true
	}
	cells := record.Cells{}
	for key, cell := range record.Summarize(r.Rows) {
		if cell.Status.Finished() && (r.Manifest.Suite != paper.Suite || published[key] || key.Experiment == paper.Optimal) {
			cells[key] = cell
		}
	}
	var cpus []string
	for _, origin := range r.Origins() {
		cpus = append(cpus, record.OneLine(origin.CPUModel))
	}
	slices.Sort(cpus)
	return write(r, "CPU time of finished solves, measured on "+cmp.Or(strings.Join(slices.Compact(cpus), " and "), "no machine yet"), cells)
}

// Paper returns bench-paper.txt: the published times on the run's graphs, without
// the bounds 0 and X. It returns nil for a suite other than the paper's.
func Paper(r *record.Results) ([]byte, error) {
	if r.Manifest.Suite != paper.Suite {
		return nil, nil
	}
	cells := record.Cells{}
	for _, p := range agreement.PublishedCells() {
		_, present := r.Manifest.Graph(p.Key.Graph)
		if t, ok := p.Time(); ok && present {
			cells[p.Key] = record.Cell{Samples: []time.Duration{t}}
		}
	}
	return write(r, "Times on a "+paper.Machine+", from "+paper.Citation, cells)
}

// write names the machine in a comment: as configuration it would put the two files in separate tables.
func write(r *record.Results, comment string, cells record.Cells) ([]byte, error) {
	standIn := map[string]bool{}
	for _, g := range r.Manifest.Graphs {
		standIn[g.Name] = g.StandIn
	}
	kind := func(key record.Key) string { return strconv.FormatBool(standIn[key.Graph]) }
	keys := slices.SortedFunc(maps.Keys(cells), func(a, b record.Key) int {
		return cmp.Or(cmp.Compare(a.Experiment, b.Experiment), cmp.Compare(kind(a), kind(b)),
			cmp.Compare(a.Graph, b.Graph), cmp.Compare(a.K, b.K), cmp.Compare(name(a), name(b)))
	})
	out := bytes.NewBufferString("# " + comment + "\n")
	writer := benchfmt.NewWriter(out)
	for _, key := range keys {
		result := benchfmt.Result{Name: benchfmt.Name(name(key)), Iters: 1, Config: []benchfmt.Config{
			{Key: "experiment", Value: []byte(url.PathEscape(key.Experiment)), File: true},
			{Key: "stand-in", Value: []byte(kind(key)), File: true},
		}}
		cell := cells[key]
		// Sorted, so that the order of the rows in runs.csv does not matter.
		for _, t := range slices.Sorted(slices.Values(cell.Samples)) {
			result.Values = []benchfmt.Value{{Value: float64(t), Unit: "ns/op"}}
			if cell.Work > 0 {
				result.Values = append(result.Values, benchfmt.Value{Value: float64(cell.Nodes), Unit: "nodes/op"}, benchfmt.Value{Value: float64(cell.Work), Unit: "work/op"})
			}
			if err := writer.Write(&result); err != nil {
				return nil, err
			}
		}
	}
	return out.Bytes(), nil
}

// name ends with k, because a graph or solver that ended in -N would be read as GOMAXPROCS.
func name(key record.Key) string {
	text := "Color/graph=" + url.PathEscape(key.Graph) + "/solver=" + url.PathEscape(key.Solver)
	if key.Engine != "" {
		text += "/engine=" + url.PathEscape(key.Engine)
	}
	if key.Symmetry != "" {
		text += "/symmetry=" + url.PathEscape(key.Symmetry)
	}
	if key.K == 0 {
		return text + "/k=optimal"
	}
	return fmt.Sprintf("%s/k=%d", text, key.K)
}
