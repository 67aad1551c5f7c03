package paperreport

import (
	"slices"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/pentium"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/report"
)

var table1Solvers = []string{"BT", "BT-FC1", "BT-FC2", "BT-FC3", "BT-FC4", "BT-L1", "BT-L4"}

// table1 has the paper's rows. Its data cover every k, as the sweep's do.
func table1(s *study) report.Table {
	display := table1With(s, measured(ourTime))
	display.Notes = slices.Concat(table1Notes(s), []string{report.ConditionsNote(s.Run, s.sweep(true))}, closingNotes(s))
	return report.Table{Display: display, Data: s.benchmarkSweep().Data}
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
		key := record.Experiment{Name: paper.Sweep}.Key(printed.Graph, printed.K.Representative(), paper.AsPublished.Solver(solver))
		return show(s.Cells[key], printed.Times[solver])
	}
}

func predicted(m pentium.Model) table1Cell {
	return func(_ *study, row int, solver string) (string, table.Mark) {
		for _, cell := range m.Rows[row].Cells {
			if cell.Solver == solver {
				return predictionText(cell), predictionMark(cell)
			}
		}
		return noFigure, table.Mark{}
	}
}

func table1With(s *study, ours table1Cell) table.Table {
	t := table.Table{
		Title: "Table 1. Colouring the benchmark graphs with k colours (ms)", Warnings: s.Warnings,
		Header: []string{"Graph", "k", "Y/N"}, LeftColumns: 3, Compact: true,
	}
	for _, solver := range table1Solvers {
		t.Header = append(t.Header, solver, "paper")
		t.Follows = append(t.Follows, len(t.Header)-1)
	}
	sweep := s.experiment(paper.Sweep)
	for i, printed := range s.table1 {
		row := table.Row{Section: i == 0 || printed.Graph != s.table1[i-1].Graph, Marks: map[int]table.Mark{}}
		texts := []string{printed.Graph, kRangeText(printed.K), report.VerdictText(s.Run, sweep, printed.Graph, printed.K.Representative())}
		for _, solver := range table1Solvers {
			text, mark := ours(s, i, solver)
			row.Marks[len(texts)] = table.Mark{Shade: mark.Shade}
			texts = append(texts, text, printedText(printed.Times[solver]))
		}
		row.Cells = table.Cells(texts...)
		t.Rows = append(t.Rows, row)
	}
	return t
}

func printedText(t paper.Time) string {
	if t.Kind == paper.Illegible {
		return "?"
	}
	return t.String()
}

func table1Views(s *study) section.Switch {
	views := section.Switch{ID: "table1", Title: "Table 1. Colouring the benchmark graphs with k colours", Notes: table1Notes(s)}
	for i, v := range cellViews {
		views.Views = append(views.Views, v.of(table1With(s, measured(v.show))))
		if i == 0 && s.model != nil {
			t := table1With(s, predicted(s.model.model))
			t.Key = s.model.predicted.Display.Key
			t.Notes = s.model.predicted.Display.Notes[1:3]
			views.Views = append(views.Views, section.View{Label: "the model's time", Table: t})
		}
	}
	return views
}
