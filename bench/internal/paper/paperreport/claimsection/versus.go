package claimsection

import (
	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

const panelHeight = 190

// measures are the two rows of panels in a plot of ratios.
var measures = []struct {
	name string
	of   func(record.Cell) stats.Interval
}{{"Time", claims.TimeOf}, {"Nodes", claims.NodesOf}}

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
func versusPlot(s claims.Study, name, title, favorite, rival string, contests ...claims.Contest) []section.Plot {
	f := chart.Figure{
		Title: title, Diagonal: true,
		X: chart.Axis{Label: "CPU time of " + favorite}, Y: chart.Axis{Label: "CPU time of " + rival},
		Notes: []string{"Above the diagonal, " + favorite + " is faster. A hollow marker is a timeout, drawn at its limit, with a tail towards the true time."},
	}
	for i, c := range contests {
		label := c.Name
		if standIns, _ := claims.Split(c.Problems, func(p claims.Problem) bool { return p.Graph.StandIn }); len(standIns) > 0 {
			label += " (with stand-ins)"
		}
		f.Legend = append(f.Legend, chart.Entry{Text: label, Style: chart.NthStyle(i)})
	}
	for _, setting := range paper.Settings {
		panel := chart.Panel{Title: setting.Name}
		for i, c := range contests {
			series := chart.Series{Style: chart.NthStyle(i)}
			for _, p := range s.Pairs(setting, c.Problems, c.Matchups) {
				if x, y := claims.TimeOf(p.FavoriteCell), claims.TimeOf(p.RivalCell); x != stats.Unknown && y != stats.Unknown {
					var point chart.Point
					point.X, point.XBound = chart.End(x)
					point.Y, point.YBound = chart.End(y)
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
func pairTable(s claims.Study, contests ...claims.Contest) []table.Table {
	t := table.Table{
		Title:       "Every pair, in time and in nodes",
		Header:      []string{"Setting", "Graph", "k", "Solver", "Rival", "Outcome", "ms", "Rival's ms", "Nodes", "Rival's nodes"},
		LeftColumns: 6,
		Notes:       []string{"≥ marks a timeout: its limit, and the nodes visited by then."},
	}
	for _, setting := range paper.Settings {
		first := len(t.Rows)
		for _, c := range contests {
			for _, p := range s.Pairs(setting, c.Problems, c.Matchups) {
				a, b := p.FavoriteCell, p.RivalCell
				if claims.TimeOf(a) != stats.Unknown || claims.TimeOf(b) != stats.Unknown {
					t.Rows = append(t.Rows, row(len(t.Rows) == first, setting.Name, p.Graph.Label(), colorsText(p.Problem), p.Favorite, p.Rival, string(p.Outcome()),
						intervalText(claims.TimeOf(a), significant, ""), intervalText(claims.TimeOf(b), significant, ""), intervalText(claims.NodesOf(a), whole, ""), intervalText(claims.NodesOf(b), whole, "")))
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
