package report

import (
	"slices"

	"gonum.org/v1/plot/vg"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
)

// optimalPlot draws Table 3: ours and the paper's side by side, a line for each graph.
func optimalPlot(s *study) map[string]chart.Figure {
	const lineHeight, solverOffset = 15, 0.36
	e := s.experiment(paper.Optimal)
	rows := optimalRows(e)
	figure := chart.Figure{
		Title: "Table 3. Optimal colouring",
		X:     chart.Axis{Label: "Time"}, Y: chart.Axis{Scale: chart.Categories},
		Panels:  []chart.Panel{{Title: "Ours (CPU time)"}, {Title: "The paper's (" + paper.Machine + ")"}},
		Columns: 2, PanelHeight: vg.Length(lineHeight * (len(rows) + 1)),
		Legend: append(s.solverLegend(e.Solvers),
			chart.Entry{Text: "timeout, at the limit it had", Style: keyStyle, XBound: chart.AtLeast},
			chart.Entry{Text: "paper's 0: under 55 ms", Style: keyStyle, XBound: chart.AtMost}),
	}
	for _, row := range rows {
		figure.Y.Names = append(figure.Y.Names, s.label(row.Graph))
	}
	var missing gaps
	for j, solver := range e.Solvers {
		ours, theirs := chart.Series{Style: s.style(solver)}, chart.Series{Style: s.style(solver)}
		for i, row := range rows {
			y := float64(i) + solverOffset*(float64(j)-float64(len(e.Solvers)-1)/2)
			cell := s.cells[e.Key(row.Graph, 0, solver)]
			if r, ok := ourReading(cell); ok {
				ours.Points = append(ours.Points, chart.Point{X: r.ms, XBound: r.bound, Y: y})
			} else {
				missing.count(cell)
			}
			if r, ok := paperReading(row.Times[solver.Name]); ok {
				theirs.Points = append(theirs.Points, chart.Point{X: r.ms, XBound: r.bound, Y: y})
			}
		}
		figure.Panels[0].Series = append(figure.Panels[0].Series, ours)
		figure.Panels[1].Series = append(figure.Panels[1].Series, theirs)
	}
	if missing.notRun == len(rows)*len(e.Solvers) {
		return nil
	}
	figure.Notes = slices.Concat(missing.notes(), s.standInNotes(e.Graphs), []string{s.conditions(e)})
	return map[string]chart.Figure{"table3": figure}
}
