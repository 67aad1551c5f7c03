package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/page"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// CellMethod says what a cell is, and how it is timed on each of the run's clocks.
func CellMethod(run *Run) []string {
	paragraphs := []string{"A cell is one graph, one number of colours and one solver."}
	if run.Manifest.HasClock(record.CPUTime) {
		paragraphs[0] += " " + measuring
	}
	if run.Manifest.HasClock(record.Pentium) {
		paragraphs = append(paragraphs, "On the paper's clock every cell runs once, with the whole limit. "+ModelNote)
	}
	return paragraphs
}

const measuring = "Its time is the CPU time of the solve, with " +
	"set-up and without reading the graph. Cells run in rounds of growing limits, so timeouts can have different " +
	"limits; each is a lower bound. A repeated cell is shown as its median, with a 95% confidence interval that " +
	"assumes nothing about the distribution. A built-in solve of under 2 ms is repeated within one measurement, which gives the mean."

func ExperimentsTable(run *Run) table.Table {
	t := table.Table{
		Title: "Experiments", LeftColumns: 1,
		Header: []string{"Experiment", "Graphs", "Cells", "Finished", "Timeouts", "Their limits", "At node limit", "Failed", "Not run"},
	}
	for _, e := range run.Manifest.Experiments {
		n := TallyOf(run.Cells, e)
		t.Rows = append(t.Rows, table.Row{Cells: table.Cells(e.Name, strconv.Itoa(len(e.Graphs)), strconv.Itoa(n.Planned),
			strconv.Itoa(n.finished), strconv.Itoa(n.timeouts), n.limits(), strconv.Itoa(n.atNodeLimit), strconv.Itoa(n.failed), strconv.Itoa(n.NotRun))})
	}
	return t
}

func SessionsTable(run *Run) table.Table {
	t := table.Table{Title: "Machine", Header: []string{"Started", "CPU", "Platform", "Go", "Commit", "Jobs", "Timeout"}, LeftColumns: 5}
	models := run.cpuModels
	for _, session := range run.Manifest.Sessions() {
		// A session's own CPU may be a cluster's login node, which measured nothing.
		if len(models) == 1 {
			session.CPUModel = models[0]
		} else if len(models) > 1 && (session.Slurm || !slices.Contains(models, session.CPUModel)) {
			session.CPUModel = "several"
		}
		timeout := Decimal(session.TimeoutMS/1000) + " s"
		if session.Selection != "" {
			timeout += ", only for " + session.Selection
		}
		t.Rows = append(t.Rows, table.Row{Cells: table.Cells(session.Started, session.CPUModel, session.Platform, session.GoVersion,
			session.Commit, jobs(session), timeout)})
	}
	if len(models) > 0 {
		t.Notes = append([]string{"The rows were measured on: " + strings.Join(models, "; ") + "."}, HostNotes(run)...)
	}
	return t
}

func suiteMethod(run *Run) page.Section {
	solvers := plannedSolvers(run.Manifest)
	listed := table.Table{Title: "Solvers", Header: []string{"Solver", "Engine", "Symmetry", "What it is", "Digest"}, LeftColumns: 5}
	for _, solver := range solvers {
		row := table.Cells(run.Solvers.Label(solver), solver.Engine, solver.Symmetry, "built in", "")
		if programs := run.Solvers.programs(solver); len(programs) > 0 {
			row[3], row[4] = distinct(programs, describeProgram), distinct(programs, func(p record.Program) string { return p.Digest })
		}
		listed.Rows = append(listed.Rows, table.Row{Cells: row})
	}
	seeds := fmt.Sprintf("The solvers' seed was %d.", run.Manifest.Seed)
	if run.seeded != nil {
		seeds = "An experiment with seeds ran each solver once with each of them."
	}
	return page.Section{
		ID: "method", Title: "Method and machine",
		Paragraphs: slices.Concat(CellMethod(run), externalNotes(run, solvers), []string{
			fmt.Sprintf("Every colouring is checked against its graph. An answer that no colouring exists is the solver's word, "+
				"checked against the other answers and any known chromatic number. %s "+
				"Every figure is computed from runs.csv and manifest.json.", seeds),
		}),
		Tables: append([]table.Table{listed, ExperimentsTable(run), SessionsTable(run)}, MachineTables(run)...),
	}
}
