package report

import (
	"slices"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// optimalRows lists the planned graphs: the paper's in its order, then the others with no published cell.
func optimalRows(e record.Experiment) []paper.OptimalRow {
	rows := slices.DeleteFunc(paper.Table3(), func(row paper.OptimalRow) bool {
		return !slices.ContainsFunc(e.Graphs, func(plan record.GraphPlan) bool { return plan.Graph == row.Graph })
	})
	for _, plan := range e.Graphs {
		if !slices.ContainsFunc(rows, func(row paper.OptimalRow) bool { return row.Graph == plan.Graph }) {
			rows = append(rows, paper.OptimalRow{Graph: plan.Graph})
		}
	}
	return rows
}

func table3(s *study) sheet {
	e := s.experiment(paper.Optimal)
	display := table.Table{
		Title: "Table 3. Optimal colouring (ms)", Warnings: s.warnings, LeftColumns: 1, Key: speedupKey(),
		Header: []string{"Graph", "Chromatic", "Paper's"},
	}
	timeColumns := s.timeColumns(e, paper.TodayOptimal)
	for _, c := range timeColumns {
		if display.Header = append(display.Header, c.label); c.solver != paper.Referee {
			display.Header = append(display.Header, "Paper's")
			display.Follows = append(display.Follows, len(display.Header)-1)
		}
	}
	data := table.Table{Header: columns(`graph stand_in chromatic_number chromatic_lower chromatic_upper paper_chromatic_number
		solver engine symmetry status cpu_ms limit_ms paper_status paper_ms`)}
	data.Header = append(data.Header, intervalColumns...)
	rows := optimalRows(e)
	for i, row := range rows {
		bounds := s.bounds[row.Graph]
		texts := []string{s.label(row.Graph), boundsText(bounds), row.Chromatic.String()}
		marks := map[int]table.Mark{}
		for _, c := range timeColumns {
			e, solver := c.experiment, c.solver
			ours, published := s.stretches(e, row.Graph, []int{0}, solver)[0], row.Times[solver.Name]
			marks[len(texts)] = speedupMark(published, s.cells[e.Key(row.Graph, 0, solver)])
			if texts = append(texts, ours.lines()[0]); solver != paper.Referee {
				texts = append(texts, published.String())
			}
			// A single cell has one time, so the range's second field goes.
			data.Rows = append(data.Rows, table.Row{Cells: table.Cells(slices.Concat(
				[]string{row.Graph, strconv.FormatBool(s.standIn(row.Graph))}, chromaticFields(bounds, row.Chromatic),
				[]string{solver.Name, solver.Engine, solver.Symmetry}, slices.Delete(ours.fields(), 2, 3), paperTimeFields(published)[:2],
				ours.intervalFields(),
			)...)})
		}
		firstUnpublished := i > 0 && row.Times == nil && rows[i-1].Times != nil
		display.Rows = append(display.Rows, table.Row{Section: firstUnpublished, Cells: table.Cells(texts...), Marks: marks})
	}
	display.Notes = slices.Concat(s.timeNotes(e),
		[]string{chromaticNote, paperTimeNote + " Graphs with empty paper columns are not in its table."},
		s.todayNotes(), s.standInNotes(e.Graphs), s.closingNotes())
	return sheet{display, data}
}
