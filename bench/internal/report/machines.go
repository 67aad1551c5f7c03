package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/analysis"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// Showing returns the run for a table or plot with the times of the cells that some plans have.
// It warns of several CPUs only if those times have them.
func (run *Run) Showing(plans ...record.Experiment) *Run {
	narrowed := *run
	if run.cpuWarning != "" && len(run.measured.TimedOn(plannedIn(plans))) < 2 {
		narrowed.Warnings = slices.DeleteFunc(slices.Clone(run.Warnings), func(warning string) bool { return warning == run.cpuWarning })
	}
	return &narrowed
}

func plannedIn(plans []record.Experiment) func(record.Key) bool {
	problems := map[record.Key]bool{}
	for _, e := range plans {
		for _, plan := range e.Graphs {
			for _, k := range plan.K {
				problems[record.Key{Experiment: e.Name, Graph: plan.Graph, K: k}] = true
			}
		}
	}
	return func(key record.Key) bool {
		return problems[record.Key{Experiment: key.Experiment, Graph: key.Graph, K: key.K}]
	}
}

// cellsByCPU returns an experiment's cells that were run on CPU time, in the order planned.
func cellsByCPU(run *Run, e record.Experiment) map[string][]analysis.Cell {
	cells := map[string][]analysis.Cell{}
	for _, plan := range e.Graphs {
		for _, k := range plan.K {
			for _, solver := range e.Solvers {
				if cell, tried := run.Cells[e.Key(plan.Graph, k, solver)]; tried && cell.Clock == record.CPUTime {
					cells[cell.CPUModel] = append(cells[cell.CPUModel], cell)
				}
			}
		}
	}
	return cells
}

func countFinished(cells []analysis.Cell) (count int) {
	for _, cell := range cells {
		if cell.Status.Finished() {
			count++
		}
	}
	return count
}

// machinesOf names the CPUs of an experiment's cells, with each one's share if there are several.
func machinesOf(run *Run, e record.Experiment) string {
	if len(run.cpuModels) < 2 {
		return cmp.Or(strings.Join(run.cpuModels, ""), run.Manifest.CPUModel)
	}
	byCPU := cellsByCPU(run, e)
	models := slices.Sorted(maps.Keys(byCPU))
	if len(models) > 1 {
		for i, model := range models {
			finished := countFinished(byCPU[model])
			models[i] = fmt.Sprintf("%s for %d finished and %d unfinished cells", model, finished, len(byCPU[model])-finished)
		}
	}
	return cmp.Or(strings.Join(models, "; "), "none yet")
}

// MachineTables say which cells were measured on which CPU. A run on one CPU has none.
func MachineTables(run *Run) []table.Table {
	const maxListed = 200
	if len(run.cpuModels) < 2 {
		return nil
	}
	counts := table.Table{
		Title: "Cells by CPU", Header: []string{"Experiment", "CPU", "Finished", "Unfinished"}, LeftColumns: 2,
		Notes: []string{"A cell is counted where its answer, or else its longest attempt, was measured. The column cpu of runs.csv has every measurement's."},
	}
	odd := table.Table{Title: "Cells that finished on another CPU than most of their experiment", Header: []string{"Experiment", "Graph", "k", "Solver", "CPU"}, LeftColumns: 5}
	for _, e := range run.Manifest.Experiments {
		byCPU := cellsByCPU(run, e)
		models := slices.Sorted(maps.Keys(byCPU))
		slices.SortStableFunc(models, func(a, b string) int { return countFinished(byCPU[b]) - countFinished(byCPU[a]) })
		for i, model := range models {
			finished := countFinished(byCPU[model])
			counts.Rows = append(counts.Rows, table.Row{Cells: table.Cells(e.Name, model, strconv.Itoa(finished), strconv.Itoa(len(byCPU[model])-finished))})
			for _, cell := range byCPU[model] {
				if i > 0 && cell.Status.Finished() {
					solver := run.Solvers.Label(record.Solver{Name: cell.Solver, Engine: cell.Engine, Symmetry: cell.Symmetry})
					odd.Rows = append(odd.Rows, table.Row{Cells: table.Cells(e.Name, run.Label(cell.Graph), cmp.Or(BoundField(cell.K), "optimal"), solver, model)})
				}
			}
		}
	}
	if more := len(odd.Rows) - maxListed; more > 0 {
		odd.Rows, odd.Notes = odd.Rows[:maxListed], []string{fmt.Sprintf("%d more are not listed.", more)}
	} else if len(odd.Rows) == 0 {
		return []table.Table{counts}
	}
	return []table.Table{counts, odd}
}
