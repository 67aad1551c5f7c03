package paperreport

import (
	"slices"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/report"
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

func table3(s *study) report.Table {
	e := s.experiment(paper.Optimal)
	display := table.Table{
		Title: "Table 3. Optimal colouring (ms)", Warnings: s.Warnings, LeftColumns: 1, Key: speedupKey(),
		Header: []string{"Graph", "Chromatic", "Paper's"},
	}
	timeColumns := timeColumns(s, e, paper.TodayOptimal)
	for _, c := range timeColumns {
		if display.Header = append(display.Header, c.Label); c.Solver != paper.Referee {
			display.Header = append(display.Header, "Paper's")
			display.Follows = append(display.Follows, len(display.Header)-1)
		}
	}
	data := table.Table{Header: report.Columns(`graph stand_in chromatic_number chromatic_lower chromatic_upper paper_chromatic_number
		solver engine symmetry status cpu_ms limit_ms paper_status paper_ms`)}
	data.Header = append(data.Header, report.IntervalColumns...)
	rows := optimalRows(e)
	for i, row := range rows {
		bounds := s.Bounds[row.Graph]
		texts := []string{s.Label(row.Graph), report.BoundsText(bounds), row.Chromatic.String()}
		marks := map[int]table.Mark{}
		for _, c := range timeColumns {
			e, solver := c.Experiment, c.Solver
			ours, published := report.GroupByOutcome(s.Run, e, row.Graph, []int{0}, solver)[0], row.Times[solver.Name]
			marks[len(texts)] = speedupMark(published, s.Cells[e.Key(row.Graph, 0, solver)])
			if texts = append(texts, ours.Lines()[0]); solver != paper.Referee {
				texts = append(texts, published.String())
			}
			// A single cell has one time, so the range's second field goes.
			data.Rows = append(data.Rows, table.Row{Cells: table.Cells(slices.Concat(
				[]string{row.Graph, strconv.FormatBool(s.StandIn(row.Graph))}, chromaticFields(bounds, row.Chromatic),
				[]string{solver.Name, solver.Engine, solver.Symmetry}, slices.Delete(ours.Fields(), 2, 3), paperTimeFields(published)[:2],
				ours.IntervalFields(),
			)...)})
		}
		firstUnpublished := i > 0 && row.Times == nil && rows[i-1].Times != nil
		display.Rows = append(display.Rows, table.Row{Section: firstUnpublished, Cells: table.Cells(texts...), Marks: marks})
	}
	display.Notes = slices.Concat(report.TimeNotes(s.Run, e),
		[]string{report.ChromaticNote, paperTimeNote + " Graphs with empty paper columns are not in its table."},
		todayNotes(s), report.StandInNotes(s.Run, e.Graphs), closingNotes(s))
	return report.Table{Display: display, Data: data}
}
