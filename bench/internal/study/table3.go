package study

import (
	"slices"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/page"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/report"
)

// optimalRows lists the planned graphs: the paper's in its order, then the others with no published cell.
func optimalRows(e record.Experiment) []OptimalRow {
	rows := slices.DeleteFunc(Table3(), func(row OptimalRow) bool {
		return !slices.ContainsFunc(e.Graphs, func(plan record.GraphPlan) bool { return plan.Graph == row.Graph })
	})
	for _, plan := range e.Graphs {
		if !slices.ContainsFunc(rows, func(row OptimalRow) bool { return row.Graph == plan.Graph }) {
			rows = append(rows, OptimalRow{Graph: plan.Graph})
		}
	}
	return rows
}

const table3Title = "Table 3. Optimal colouring"

// table3 has the paper's rows. Its data cover the further graphs too.
func table3(s *study) report.Table {
	e := s.experiment(Optimal)
	if s.modelledOnly() {
		return report.Table{Display: modelledTable3(s).Display, Data: optimalData(s, optimalRows(e))}
	}
	display := optimalTable(s, table3Title+" (ms)", Table3(), ourTime)
	display.Notes = slices.Concat(table3Notes(s), []string{report.ConditionsNote(s.Run, s.optimal(Optimal, true))})
	return report.Table{Display: display, Data: optimalData(s, optimalRows(e))}
}

func table3Notes(s *study) []string {
	return slices.Concat([]string{ourTimeNote, report.ChromaticNote, paperTimeNote}, todayNotes(s), report.StandInNotes(s.Run, s.experiment(Optimal).Graphs))
}

func optimalOther(s *study) report.Table {
	e := s.optimal(Optimal, false)
	rows := optimalRows(e)
	display := optimalTable(s, "Optimal colouring of the graphs that Table 3 leaves out ("+report.Unit(e.Clock)+")", rows, ourInterval)
	display.Notes = slices.Concat(report.TimeNotes(s.Run, e), []string{report.ChromaticNote}, todayNotes(s), report.StandInNotes(s.Run, e.Graphs))
	return report.Table{Display: display, Data: optimalData(s, rows)}
}

func table3Views(s *study) page.Switch {
	return s.switchOf("table3", table3Notes(s), func(show cellView) table.Table { return optimalTable(s, "", Table3(), show) }, func() table.Table {
		t := modelledTable3(s).Display
		t.Notes = append(modelNotes(s.model.Table3), standInNote)
		return t
	})
}

// optimalTable has the paper's columns only if it has the paper's rows.
func optimalTable(s *study, title string, rows []OptimalRow, show cellView) table.Table {
	t := table.Table{Title: title, LeftColumns: 1, Header: []string{"Graph", "Chromatic"}}
	published, columns := len(rows) > 0 && rows[0].Times != nil, timeColumns(s, s.experiment(Optimal), TodayOptimal)
	if published {
		t.Header = append(t.Header, "paper")
	}
	for _, c := range columns {
		if t.Header = append(t.Header, c.Label); published && c.Solver != Referee {
			t.Header = append(t.Header, "paper")
			t.Follows = append(t.Follows, len(t.Header)-1)
		}
	}
	for _, row := range rows {
		texts, marks := []string{s.Label(row.Graph), report.BoundsText(s.Bounds[row.Graph])}, map[int]table.Mark{}
		if published {
			texts = append(texts, row.Chromatic.String())
		}
		for _, c := range columns {
			text, mark := show(s.Cells[c.Experiment.Key(row.Graph, 0, c.Solver)], row.Times[c.Solver.Name])
			marks[len(texts)] = table.Mark{Shade: mark.Shade}
			if texts = append(texts, text); published && c.Solver != Referee {
				texts = append(texts, printedText(row.Times[c.Solver.Name]))
			}
		}
		t.Rows = append(t.Rows, table.Row{Cells: table.Cells(texts...), Marks: marks})
	}
	return t
}

func optimalData(s *study, rows []OptimalRow) table.Table {
	data := table.Table{Header: report.ColumnsOn(s.experiment(Optimal).Clock, `graph stand_in chromatic_number chromatic_lower chromatic_upper paper_chromatic_number
		solver engine symmetry status cpu_ms limit_ms paper_status paper_ms`+report.IntervalColumns)}
	for _, row := range rows {
		for _, c := range timeColumns(s, s.experiment(Optimal), TodayOptimal) {
			ours := report.GroupByOutcome(s.Run, c.Experiment, row.Graph, []int{0}, c.Solver)[0]
			// A single cell has one time, so the range's second field goes.
			data.Rows = append(data.Rows, table.Row{Cells: table.Cells(slices.Concat(
				[]string{row.Graph, strconv.FormatBool(s.StandIn(row.Graph))}, chromaticFields(s.Bounds[row.Graph], row.Chromatic),
				[]string{c.Solver.Name, c.Solver.Engine, c.Solver.Symmetry}, slices.Delete(ours.Fields(), 2, 3), paperTimeFields(row.Times[c.Solver.Name])[:2],
				ours.IntervalFields(),
			)...)})
		}
	}
	return data
}
