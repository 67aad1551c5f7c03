package claims

import (
	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

const panelHeight = 190

// measures are the two rows of panels in a plot of ratios.
var measures = []struct {
	name string
	of   func(record.Cell) interval
}{{"Time", timeOf}, {"Nodes", nodesOf}}

// plotted returns the figure as a section's plots, or none if it has no point.
func plotted(name string, f chart.Figure) []section.Plot {
	f.Columns, f.PanelHeight = len(paper.Settings), panelHeight
	for _, panel := range f.Panels {
		for _, series := range panel.Series {
			if len(series.Points) > 0 {
				return []section.Plot{{Name: name, Figure: f}}
			}
		}
	}
	return nil
}

// versusPlot sets each favourite's time against its rival's, a series for each contest.
func (s study) versusPlot(name, title, favorite, rival string, contests ...contest) []section.Plot {
	f := chart.Figure{
		Title: title, Diagonal: true,
		X: chart.Axis{Label: "CPU time of " + favorite}, Y: chart.Axis{Label: "CPU time of " + rival},
		Notes: []string{"Above the diagonal, " + favorite + " is faster. A hollow marker is a timeout, drawn at its limit, with a tail towards the true time."},
	}
	for i, c := range contests {
		label := c.name
		if standIns, _ := split(c.problems, func(p problem) bool { return p.graph.StandIn }); len(standIns) > 0 {
			label += " (with stand-ins)"
		}
		f.Legend = append(f.Legend, chart.Entry{Text: label, Style: chart.NthStyle(i)})
	}
	for _, setting := range paper.Settings {
		panel := chart.Panel{Title: setting.Name}
		for i, c := range contests {
			series := chart.Series{Style: chart.NthStyle(i)}
			for _, p := range s.pairs(setting, c.problems, c.matchups) {
				if x, y := timeOf(p.favoriteCell), timeOf(p.rivalCell); x != unknown && y != unknown {
					var point chart.Point
					point.X, point.XBound = x.known()
					point.Y, point.YBound = y.known()
					series.Points = append(series.Points, point)
				}
			}
			panel.Series = append(panel.Series, series)
		}
		f.Panels = append(f.Panels, panel)
	}
	return plotted(name, f)
}

// pairTable lists every pair that has a result on either side.
func (s study) pairTable(contests ...contest) []table.Table {
	t := table.Table{
		Title:       "Every pair, in time and in nodes",
		Header:      []string{"Setting", "Graph", "k", "Solver", "Rival", "Outcome", "ms", "Rival's ms", "Nodes", "Rival's nodes"},
		LeftColumns: 6,
		Notes:       []string{"≥ marks a timeout: its limit, and the nodes visited by then."},
	}
	for _, setting := range paper.Settings {
		first := len(t.Rows)
		for _, c := range contests {
			for _, p := range s.pairs(setting, c.problems, c.matchups) {
				a, b := p.favoriteCell, p.rivalCell
				if timeOf(a) != unknown || timeOf(b) != unknown {
					t.Rows = append(t.Rows, row(len(t.Rows) == first, setting.Name, p.graph.Label(), p.colors(), p.favorite, p.rival, string(p.outcome()),
						timeOf(a).format(significant, ""), timeOf(b).format(significant, ""), nodesOf(a).format(whole, ""), nodesOf(b).format(whole, "")))
				}
			}
		}
	}
	return ifAnyRows(t)
}

func ifAnyRows(t table.Table) []table.Table {
	if len(t.Rows) == 0 {
		return nil
	}
	return []table.Table{t}
}
