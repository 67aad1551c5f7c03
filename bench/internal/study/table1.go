package study

import (
	"slices"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/page"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/report"
)

const table1Title = "Table 1. Colouring the benchmark graphs with k colours"

// table1 has the paper's rows. Its data cover every k, as the sweep's do.
func table1(s *study) report.Table {
	if s.modelledOnly() {
		return report.Table{Display: modelledTable1(s).Display, Data: benchmarkSweep(s).Data}
	}
	display := table1With(s, measured(ourTime))
	display.Notes = slices.Concat(table1Notes(s), []string{report.ConditionsNote(s.Run, s.sweepInTable1())})
	return report.Table{Display: display, Data: benchmarkSweep(s).Data}
}

func table1Notes(s *study) []string {
	return []string{ourTimeNote + " A row for several k is taken at its highest, and one such as 65+ at its lowest. " +
		"Y: k colours suffice. N: they do not. In brackets: that follows from other cells of this run.", paperTimeNote}
}

// A table1Cell shows our side of a cell.
type table1Cell func(s *study, row int, solver string) (string, table.Mark)

func measured(show cellView) table1Cell {
	return func(s *study, row int, solver string) (string, table.Mark) {
		printed := s.table1[row]
		key := record.Experiment{Name: Sweep}.Key(printed.Graph, printed.K.Representative(), AsPublished(solver))
		return show(s.Cells[key], printed.Times[solver])
	}
}

func predicted(m Model) table1Cell {
	return func(_ *study, row int, solver string) (string, table.Mark) {
		for _, cell := range m.Table1[row].Cells {
			if cell.Solver == solver {
				return modelledText(cell), agreementMark(cell)
			}
		}
		return noFigure, table.Mark{}
	}
}

func table1With(s *study, ours table1Cell) table.Table {
	t := table.Table{Title: table1Title + " (ms)", Header: []string{"Graph", "k", "Y/N"}, LeftColumns: 3, Compact: true}
	for _, solver := range Variants {
		t.Header = append(t.Header, solver, "paper")
		t.Follows = append(t.Follows, len(t.Header)-1)
	}
	sweep := s.experiment(Sweep)
	for i, printed := range s.table1 {
		row := table.Row{Section: i == 0 || printed.Graph != s.table1[i-1].Graph, Marks: map[int]table.Mark{}}
		texts := []string{printed.Graph, kRangeText(printed.K), report.VerdictText(s.Run, sweep, printed.Graph, printed.K.Representative())}
		for _, solver := range Variants {
			text, mark := ours(s, i, solver)
			row.Marks[len(texts)] = table.Mark{Shade: mark.Shade}
			texts = append(texts, text, printedText(printed.Times[solver]))
		}
		row.Cells = table.Cells(texts...)
		t.Rows = append(t.Rows, row)
	}
	return t
}

func printedText(t PrintedTime) string {
	if t.Kind == Illegible {
		return "?"
	}
	return t.String()
}

func table1Views(s *study) page.Switch {
	return s.switchOf("table1", table1Notes(s), func(show cellView) table.Table { return table1With(s, measured(show)) }, func() table.Table {
		t := table1With(s, predicted(s.model))
		t.Key, t.Notes = agreementKey, modelNotes(s.model.Table1)
		return t
	})
}
