package report

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/page"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// A trial is an experiment of a user's suite that asks one kind of question.
type trial struct {
	record.Experiment
	title   string
	optimal bool
}

// trials splits an experiment that has both values of k and optimal colouring, as one edited between runs can.
func (s *study) trials() []trial {
	var trials []trial
	for _, e := range s.Manifest.Experiments {
		fixed, optimal := trial{e, e.Name, false}, trial{e, e.Name, true}
		fixed.Graphs, optimal.Graphs = nil, nil
		for _, plan := range e.Graphs {
			ks := plan.K
			if len(ks) > 0 && ks[0] == 0 {
				optimal.Graphs, ks = append(optimal.Graphs, record.GraphPlan{Graph: plan.Graph, K: ks[:1]}), ks[1:]
			}
			if len(ks) > 0 {
				fixed.Graphs = append(fixed.Graphs, record.GraphPlan{Graph: plan.Graph, K: ks})
			}
		}
		if len(fixed.Graphs) > 0 || len(optimal.Graphs) == 0 {
			trials = append(trials, fixed)
			optimal.title += " (optimal)"
		}
		if len(optimal.Graphs) > 0 {
			trials = append(trials, optimal)
		}
	}
	return trials
}

func (s *study) writeSuite(dir string) error {
	graphs := s.graphsSheet()
	files := map[string]sheet{"graphs": graphs}
	summary := section.Section{ID: "overview", Title: "Summary"}
	var experiments []section.Section
	for i, t := range s.trials() {
		totals, times := s.summarySheet(t), s.timesSheet(t)
		files["summary-"+fileName(t.title)], files["times-"+fileName(t.title)] = totals, times
		// The page explains the columns once, and has the warnings just above.
		brief := totals.display
		brief.Notes, brief.Warnings = brief.Notes[:min(1, len(brief.Notes))], nil
		summary.Tables = append(summary.Tables, brief)
		part := section.Section{ID: fmt.Sprint("experiment-", i+1), Title: "Experiment " + t.title, Tables: []table.Table{times.display}}
		part.Plots, part.Paragraphs = s.trialPlots(t)
		if nodes, counted := s.nodesSheet(t); counted {
			files["nodes-"+fileName(t.title)], part.Details = nodes, []table.Table{nodes.display}
		}
		experiments = append(experiments, part)
	}
	if n := len(summary.Tables); n > 0 {
		summary.Tables[n-1].Notes = slices.Concat(summary.Tables[n-1].Notes, []string{summaryNote})
	}
	for name, built := range files {
		if err := built.write(filepath.Join(dir, name)); err != nil {
			return err
		}
	}
	return s.writePage(dir, s.completed(page.Page{
		Title: "Results of " + s.Manifest.Suite, Lead: s.suiteLead(), Warnings: slices.Concat(s.warnings, s.missingNotes()),
		Sections: slices.Concat([]section.Section{summary}, experiments,
			[]section.Section{{ID: "graphs", Title: "Graphs", Tables: []table.Table{graphs.display}}, s.suiteMethod()}),
	}), suitePlots)
}

// suiteTables ends with the summaries, which then stay on the terminal's screen.
func (s *study) suiteTables() []table.Table {
	tables := []table.Table{s.graphsSheet().display}
	var summaries []table.Table
	for _, t := range s.trials() {
		tables = append(tables, s.timesSheet(t).display)
		if nodes, counted := s.nodesSheet(t); counted {
			tables = append(tables, nodes.display)
		}
		summaries = append(summaries, s.summarySheet(t).display)
	}
	return append(tables, summaries...)
}

func (s *study) suiteLead() string {
	var planned, notRun int
	for _, e := range s.Manifest.Experiments {
		t := s.tally(e)
		planned, notRun = planned+t.planned, notRun+t.notRun
	}
	text := fmt.Sprintf("Graphs: %d. Solvers: %d. Cells run: %d of %d planned.", len(s.Manifest.Graphs), len(s.labels), planned-notRun, planned)
	if notRun > 0 {
		text = "This run is partial. " + text
	}
	if models := cpuModels(s.origins); len(models) > 0 {
		text += " Measured on " + strings.Join(models, "; ") + "."
	}
	return strings.Join(append([]string{text}, s.hostNotes()...), " ")
}

const externalNote = "An external program's time is that of all its processes, so it includes starting up and reading " +
	"its input, which the other solvers' times do not."

// externalNotes qualifies a comparison that includes an external program.
func (s *study) externalNotes(solvers []record.Solver) []string {
	if slices.ContainsFunc(solvers, func(solver record.Solver) bool { return slices.ContainsFunc(s.programs(solver), isExternal) }) {
		return []string{externalNote}
	}
	return nil
}

func (s *study) suiteMethod() section.Section {
	solvers := plannedSolvers(s.Manifest)
	listed := table.Table{Title: "Solvers", Header: []string{"Solver", "Engine", "Symmetry", "What it is", "Digest"}, LeftColumns: 5}
	for _, solver := range solvers {
		row := table.Cells(s.solverLabel(solver), solver.Engine, solver.Symmetry, "built in", "")
		if programs := s.programs(solver); len(programs) > 0 {
			row[3], row[4] = distinct(programs, describeProgram), distinct(programs, func(p record.Program) string { return p.Digest })
		}
		listed.Rows = append(listed.Rows, table.Row{Cells: row})
	}
	return section.Section{
		ID: "method", Title: "Method and machine",
		Paragraphs: slices.Concat([]string{cellMethod}, s.externalNotes(solvers), []string{
			fmt.Sprintf("Every colouring is checked against its graph. An answer that no colouring exists is the solver's word, "+
				"checked against the other answers and any known chromatic number. The solvers' seed was %d. "+
				"Every figure is computed from runs.csv and manifest.json.", s.Manifest.Seed),
		}),
		Tables: []table.Table{listed, s.experimentsTable(), s.sessionsTable()},
	}
}
