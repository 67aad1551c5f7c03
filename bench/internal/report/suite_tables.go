package report

import (
	"slices"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

const (
	notApplicable = "n/a"
	reachedNote   = "Under a timeout are the bounds on the chromatic number that this solver reached by itself."
)

func (s *study) graphsSheet() sheet {
	display := table.Table{
		Title: "Characteristics of the graphs", Warnings: s.warnings, LeftColumns: 1,
		Header: []string{"Graph", "Vertices", "Edges", "Min deg", "Avg deg", "Max deg", "Density %", "Chromatic"},
	}
	data := table.Table{Header: columns(`graph family stand_in vertices edges min_degree avg_degree max_degree density_percent
		chromatic_number chromatic_lower chromatic_upper`)}
	var shown []record.GraphPlan
	for _, g := range s.Manifest.Graphs {
		stats, _ := compareStats(g, paper.GraphRow{})
		bounds := s.bounds[g.Name]
		display.Rows = append(display.Rows, textRow([]string{s.label(g.Name)}, stats, []string{boundsText(bounds)}))
		data.Rows = append(data.Rows, textRow([]string{g.Name, g.Family, strconv.FormatBool(g.StandIn)}, stats, provedFields(bounds)))
		shown = append(shown, record.GraphPlan{Graph: g.Name})
	}
	display.Notes = slices.Concat([]string{chromaticNote}, s.standInNotes(shown), s.missingNotes())
	return sheet{display, data}
}

func textRow(parts ...[]string) table.Row {
	return table.Row{Cells: table.Cells(slices.Concat(parts...)...)}
}

func (s *study) timesSheet(t trial) sheet {
	var built sheet
	notes := []string{verdictNote("solver"), foldNote}
	if t.optimal {
		built, notes = s.optimalSheet(t), []string{reachedNote, chromaticNote}
	} else {
		built = s.coloringSheet("Times of "+t.title+": colouring with k colours (ms)", t.Experiment, false)
	}
	built.display.Notes = slices.Concat(s.timeNotes(t.Experiment), s.externalNotes(t.Solvers), notes, s.standInNotes(t.Graphs), s.missingNotes())
	return built
}

// reached gives the bounds that each cell of the trial reached, over all its attempts.
func (s *study) reached(t trial) map[record.Key]record.Bounds {
	bounds := map[record.Key]record.Bounds{}
	for _, row := range s.Rows {
		if row.Experiment == t.Name && row.K == 0 {
			bounds[row.Key] = bounds[row.Key].Tighten(row.Implies())
		}
	}
	return bounds
}

func (s *study) optimalSheet(t trial) sheet {
	display := table.Table{
		Title: "Times of " + t.title + ": optimal colouring (ms)", Warnings: s.warnings, LeftColumns: 1,
		Header: append([]string{"Graph", "Chromatic"}, distinct(t.Solvers, s.solverLabel)...),
	}
	data := table.Table{Header: append(columns(`graph stand_in chromatic_number chromatic_lower chromatic_upper
		solver engine symmetry solver_lower solver_upper status cpu_ms limit_ms`), intervalColumns...)}
	reached := s.reached(t)
	for _, plan := range t.Graphs {
		row := textRow([]string{s.label(plan.Graph), boundsText(s.bounds[plan.Graph])})
		for _, solver := range t.Solvers {
			st, own := s.stretches(t.Experiment, plan.Graph, plan.K, solver)[0], reached[t.Key(plan.Graph, 0, solver)]
			cell := st.lines()
			if st.status == record.Timeout {
				cell = append(cell, "bounds "+boundsText(own))
			}
			row.Cells = append(row.Cells, cell)
			data.Rows = append(data.Rows, textRow(
				[]string{plan.Graph, strconv.FormatBool(s.standIn(plan.Graph))}, provedFields(s.bounds[plan.Graph]),
				[]string{solver.Name, solver.Engine, solver.Symmetry, boundField(own.Lower), boundField(own.Upper)},
				slices.Delete(st.fields(), 2, 3), st.intervalFields()))
		}
		display.Rows = append(display.Rows, row)
	}
	return sheet{display, data}
}
