package report

import (
	"math"
	"slices"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// nodesSheet has the rows of the times, and the solvers that count nodes. It is false if none does.
func (s *study) nodesSheet(t trial) (sheet, bool) {
	counting := t.Experiment
	counting.Solvers = nil
	notes := []string{"Nodes of the search tree. ≥ marks a timeout, with the nodes that it had visited. Solvers of different " +
		"kinds do different work at a node."}
	display := table.Table{Title: "Nodes of " + t.title, Warnings: s.warnings, Header: []string{"Graph"}}
	if !t.optimal {
		display.Header = append(display.Header, "k", "Y/N")
		notes = append(notes, "A row for several k gives the least and the greatest count.", verdictNote("solver"))
	}
	display.LeftColumns = len(display.Header)
	for _, solver := range t.Solvers {
		if s.countsNodes(solver) {
			counting.Solvers, display.Header = append(counting.Solvers, solver), append(display.Header, s.solverLabel(solver))
		} else {
			notes = append(notes, s.solverLabel(solver)+" reports no node counts.")
		}
	}
	data := table.Table{Header: columns("graph k solver engine symmetry status nodes limit_ms")}
	for _, plan := range t.Graphs {
		for i, b := range s.bands(t.Experiment, plan) {
			row := table.Row{Section: i == 0 && !t.optimal, Cells: table.Cells(s.label(plan.Graph))}
			if !t.optimal {
				row.Cells = append(row.Cells, table.Cell{kSpan(b.ks)}, s.verdictCell(t.Experiment, plan.Graph, b.ks))
			}
			for _, solver := range counting.Solvers {
				row.Cells = append(row.Cells, foldedAs(s.stretches(counting, plan.Graph, b.ks, solver), func(st stretch) []string {
					return []string{s.nodesText(counting, plan.Graph, solver, st)}
				}))
			}
			display.Rows = append(display.Rows, row)
		}
		data.Rows = append(data.Rows, s.nodesData(counting, plan)...)
	}
	display.Notes = slices.Concat(notes, []string{s.conditions(counting)}, s.standInNotes(t.Graphs), s.missingNotes())
	return sheet{display, data}, len(counting.Solvers) > 0
}

func hasNodes(status record.Status) bool { return status.Finished() || status == record.Timeout }

func (s *study) nodesText(e record.Experiment, graph string, solver record.Solver, st stretch) string {
	if !hasNodes(st.status) {
		return st.String()
	}
	var least, most int64 = math.MaxInt64, 0
	for _, k := range st.ks {
		nodes := s.cells[e.Key(graph, k, solver)].Nodes
		least, most = min(least, nodes), max(most, nodes)
	}
	if st.status == record.Timeout {
		return "≥" + strconv.FormatInt(least, 10)
	}
	return span(strconv.FormatInt(least, 10), strconv.FormatInt(most, 10))
}

// nodesData has a line for each cell, unfolded.
func (s *study) nodesData(e record.Experiment, plan record.GraphPlan) []table.Row {
	var rows []table.Row
	for _, k := range plan.K {
		for _, solver := range e.Solvers {
			cell, nodes := s.cells[e.Key(plan.Graph, k, solver)], ""
			if hasNodes(cell.Status) {
				nodes = strconv.FormatInt(cell.Nodes, 10)
			}
			fields := stretch{outcome: outcomeOf(cell)}.fields()
			rows = append(rows, textRow([]string{plan.Graph, boundField(k), solver.Name, solver.Engine, solver.Symmetry, fields[0], nodes, fields[3]}))
		}
	}
	return rows
}
