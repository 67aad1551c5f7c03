package report

import (
	"slices"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

const foldNote = "A row for several k gives the least and the greatest time. Where their outcomes differ, each is listed " +
	"under its k; “3 of 20–30” means three values of k in that range."

func table1(s *study) sheet {
	e := s.sweep(true)
	built := s.coloringSheet("Table 1. Colouring the benchmark graphs with k colours (ms)", e, true)
	built.display.Key = speedupKey()
	built.display.Notes = slices.Concat(s.timeNotes(e),
		[]string{verdictNote("variant"), foldNote + " A row such as 65+ goes up to the maximum degree + 1.", paperTimeNote +
			" The line marked paper is under ours; rows without one are values of k that it leaves out."},
		s.todayNotes(), s.standInNotes(e.Graphs), s.closingNotes())
	return built
}

func sweepOther(s *study) sheet {
	return s.unpublishedSheet("Colouring the random and complete graphs with k colours (ms)", s.sweep(false))
}

func planar(s *study) sheet {
	return s.unpublishedSheet("Colouring the planar graphs with k colours (ms)", s.experiment(paper.Planar))
}

func (s *study) unpublishedSheet(title string, e record.Experiment) sheet {
	built := s.coloringSheet(title, e, false)
	built.display.Notes = slices.Concat(s.timeNotes(e),
		[]string{verdictNote("variant"), foldNote, "The paper gives no times for this experiment."},
		s.standInNotes(e.Graphs), s.closingNotes())
	return built
}

// coloringSheet lays out an experiment in the shape of the paper's Table 1.
func (s *study) coloringSheet(title string, e record.Experiment, withPaper bool) sheet {
	display := table.Table{Title: title, Warnings: s.warnings, Header: []string{"Graph", "k", "Y/N"}, LeftColumns: 3}
	today := ""
	if withPaper {
		today = paper.Today
	}
	timeColumns := s.timeColumns(e, today)
	for _, c := range timeColumns {
		display.Header = append(display.Header, c.label)
	}
	data := table.Table{Header: columns(`graph stand_in k_from k_to result result_implied solver engine symmetry
		status cpu_ms_min cpu_ms_max limit_ms`)}
	if withPaper {
		data.Header = append(data.Header, columns("paper_result paper_status paper_ms_min paper_ms_max")...)
	}
	data.Header = append(data.Header, intervalColumns...)
	for _, plan := range e.Graphs {
		for i, b := range s.bands(e, plan) {
			ours := table.Row{Section: i == 0, Cells: table.Cells(s.label(plan.Graph), b.label(plan))}
			ours.Cells = append(ours.Cells, s.verdictCell(e, plan.Graph, b.ks))
			for _, c := range timeColumns {
				ours.Cells = append(ours.Cells, foldedCell(s.stretches(c.experiment, plan.Graph, b.ks, c.solver)))
				data.Rows = append(data.Rows, s.coloringData(c.experiment, plan.Graph, b, c.solver, withPaper)...)
			}
			if withPaper && b.published != nil {
				ours.Marks = s.bandMarks(e, plan.Graph, b, display.LeftColumns)
			}
			display.Rows = append(display.Rows, ours)
			if withPaper && b.published != nil {
				display.Rows = append(display.Rows, publishedRow(b.published, timeColumns))
			}
		}
	}
	return sheet{display, data}
}

func (b band) label(plan record.GraphPlan) string {
	if b.published != nil && b.published.K.To == 0 && b.ks[len(b.ks)-1] == plan.K[len(plan.K)-1] {
		return strconv.Itoa(b.ks[0]) + "+"
	}
	return kSpan(b.ks)
}

func publishedRow(published *paper.ColoringRow, timeColumns []column) table.Row {
	texts := []string{"", "paper", publishedAnswer(published)}
	for _, c := range timeColumns {
		texts = append(texts, published.Times[c.solver.Name].String())
	}
	return table.Row{Reference: true, Cells: table.Cells(texts...)}
}

func publishedAnswer(published *paper.ColoringRow) string {
	if published.Colorable {
		return "Y"
	}
	return "N"
}

// coloringData gives a line for each run of k in the band with one verdict and one outcome.
func (s *study) coloringData(e record.Experiment, graph string, b band, solver record.Solver, withPaper bool) []table.Row {
	type state struct {
		verdict
		outcome
	}
	var rows []table.Row
	for _, ks := range runsOf(b.ks, func(k int) state {
		return state{s.verdict(e, graph, k), outcomeOf(s.cells[e.Key(graph, k, solver)])}
	}) {
		v := s.verdict(e, graph, ks[0])
		ours := s.stretches(e, graph, ks, solver)[0]
		fields := append([]string{
			graph, strconv.FormatBool(s.standIn(graph)), strconv.Itoa(ks[0]), strconv.Itoa(ks[len(ks)-1]),
			v.answer, strconv.FormatBool(v.implied), solver.Name, solver.Engine, solver.Symmetry,
		}, ours.fields()...)
		if withPaper {
			answer, published := "", paper.Time{}
			if b.published != nil {
				answer, published = publishedAnswer(b.published), b.published.Times[solver.Name]
			}
			fields = append(append(fields, answer), paperTimeFields(published)...)
		}
		rows = append(rows, table.Row{Cells: table.Cells(append(fields, ours.intervalFields()...)...)})
	}
	return rows
}

// runsOf cuts ks wherever the key changes.
func runsOf[T comparable](ks []int, key func(k int) T) [][]int {
	var runs [][]int
	for len(ks) > 0 {
		first, n := key(ks[0]), 1
		for n < len(ks) && key(ks[n]) == first {
			n++
		}
		runs, ks = append(runs, ks[:n]), ks[n:]
	}
	return runs
}
