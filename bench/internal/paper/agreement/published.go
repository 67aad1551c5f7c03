package agreement

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// A Published is a cell of Table 1 or 3, under the key of the run that repeats it.
type Published struct {
	Key       record.Key
	time      paper.Time
	ks        paper.KRange // Table 1 only
	colorable bool         // Table 1 only
	chromatic int          // Table 3 only
}

// PublishedCells returns the cells of Tables 1 and 3 in the paper's order. A row for several k
// is taken at its hardest: a closed range at its highest k, an open one at its lowest.
func PublishedCells() []Published {
	var cells []Published
	add := func(cell Published, experiment, graph string, k int, times map[string]paper.Time) {
		for _, solver := range slices.Sorted(maps.Keys(times)) {
			cell.Key = record.Experiment{Name: experiment}.Key(graph, k, paper.AsPublished.Solver(solver))
			cell.time = times[solver]
			cells = append(cells, cell)
		}
	}
	for _, row := range paper.Table1() {
		add(Published{ks: row.K, colorable: row.Colorable}, paper.Sweep, row.Graph, cmp.Or(row.K.To, row.K.From), row.Times)
	}
	for _, row := range paper.Table3() {
		add(Published{chromatic: int(row.Chromatic.Value)}, paper.Optimal, row.Graph, 0, row.Times)
	}
	return cells
}

// Time returns the paper's time at the key's k, unless the paper gives only a bound or nothing.
func (p Published) Time() (time.Duration, bool) {
	return p.time.Max, p.time.Kind == paper.Measured && p.time.Max > 0 && !p.unplaced()
}

// unplaced reports a range of times that cannot be tied to one k. Refutations
// grow with k, so a closed row's longest time is its last; colourings have no such order.
func (p Published) unplaced() bool { return p.time.Min != p.time.Max && p.colorable }
