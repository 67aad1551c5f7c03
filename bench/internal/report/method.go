package report

import (
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

const cellMethod = "A cell is one graph, one number of colours and one solver. Its time is the CPU time of the solve, with " +
	"set-up and without reading the graph. Cells run in rounds of growing limits, so timeouts can have different " +
	"limits; each is a lower bound. A repeated cell is shown as its median, with a 95% confidence interval that " +
	"assumes nothing about the distribution."

func (s *study) method() section.Section {
	return section.Section{
		ID: "method", Title: "Method and machine",
		Paragraphs: []string{
			cellMethod,
			"The classic engine uses the paper's data structures, and the tuned engine searches the same trees on bitsets. " +
				"With paper symmetry, BT breaks the symmetry between colours and the propagating variants do not, which is " +
				"inferred from the paper's times. With full symmetry, every variant breaks it.",
			tieRule(s.Results),
			"Every figure of ours is computed from runs.csv and manifest.json. The paper: " + paper.Citation + ".",
		},
		Tables: []table.Table{s.experimentsTable(), s.sessionsTable()},
	}
}

func (s *study) experimentsTable() table.Table {
	t := table.Table{
		Title: "Experiments", LeftColumns: 1,
		Header: []string{"Experiment", "Graphs", "Cells", "Finished", "Timeouts", "Their limits", "Failed", "Not run"},
	}
	for _, e := range s.Manifest.Experiments {
		n := s.tally(e)
		t.Rows = append(t.Rows, table.Row{Cells: table.Cells(e.Name, strconv.Itoa(len(e.Graphs)), strconv.Itoa(n.planned),
			strconv.Itoa(n.finished), strconv.Itoa(n.timeouts), n.limits(), strconv.Itoa(n.failed), strconv.Itoa(n.notRun))})
	}
	return t
}

func (s *study) sessionsTable() table.Table {
	t := table.Table{Title: "Machine", Header: []string{"Started", "CPU", "Platform", "Go", "Commit", "Jobs", "Timeout"}, LeftColumns: 5}
	models := cpuModels(s.origins)
	for _, run := range s.Manifest.Sessions() {
		// A session's own CPU may be a cluster's login node, which measured nothing.
		if len(models) == 1 {
			run.CPUModel = models[0]
		} else if len(models) > 1 {
			run.CPUModel = "several"
		}
		timeout := decimal(run.TimeoutMS/1000) + " s"
		if run.Selection != "" {
			timeout += ", only for " + run.Selection
		}
		t.Rows = append(t.Rows, table.Row{Cells: table.Cells(run.Started, run.CPUModel, run.Platform, run.GoVersion,
			run.Commit, jobs(run), timeout)})
	}
	if len(models) > 0 {
		t.Notes = append([]string{"The rows were measured on: " + strings.Join(models, "; ") + "."}, s.hostNotes()...)
	}
	return t
}
