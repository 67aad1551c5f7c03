package claimsection

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

// A sweepView shows a ratio along a property of the graphs, with its spread over seeds.
type sweepView struct {
	name, title string
	ratio       string // what is divided by what
	matchups    []claims.Matchup
	property    string
	of          func(record.Graph) float64
}

// A spread is the median and the extremes of one ratio for each graph.
type spread struct{ median, least, most stats.Interval }

func spreadOf(pairs []claims.Pair, measure func(record.Cell) stats.Interval) spread {
	var ratios []stats.Interval
	for _, seed := range grouped(pairs, func(p claims.Pair) string { return p.Graph.Name }) {
		ratios = append(ratios, claims.MedianRatio(seed, measure))
	}
	sp := spread{stats.Median(ratios), ratios[0], ratios[0]}
	for _, r := range ratios {
		sp.least = sp.least.Min(r)
		sp.most = sp.most.Max(r)
	}
	return sp
}

// point has a whisker over the range that the seeds are certain to cover.
func (sp spread) point(x float64) chart.Point {
	p := chart.Point{X: x}
	p.Y, p.YBound = chart.End(sp.median)
	if sp.least.High < sp.most.Low {
		p.YLow, p.YHigh = sp.least.High, sp.most.Low
	}
	return p
}

func (sp spread) cell() table.Cell {
	if sp.least == sp.most {
		return table.Cell{factorText(sp.median)}
	}
	return table.Cell{factorText(sp.median), "(" + factorText(sp.least) + " to " + factorText(sp.most) + ")"}
}

func curveName(p claims.Problem) string {
	if p.Experiment != paper.Density {
		return "benchmark graphs"
	}
	return fmt.Sprintf("G(n, p), n = %d, k = %d", p.Graph.Vertices, p.K)
}

func pointName(p claims.Problem) string { return cmp.Or(p.Graph.Family, p.Graph.Name) }

func showSweep(s claims.Study, v sweepView, into *section.Section) {
	curves := grouped(slices.Concat(s.Generated(), s.Benchmarks()), curveName)
	into.Plots = spreadPlot(s, v, curves)
	into.Details = spreadTable(s, v, curves)
}

func spreadPlot(s claims.Study, v sweepView, curves [][]claims.Problem) []section.Plot {
	f := chart.Figure{
		Title: v.title, Level: 1,
		X: chart.Axis{Label: v.property, Scale: chart.Count}, Y: chart.Axis{Label: v.ratio, Scale: chart.Ratio},
		Notes: []string{"A marker is the median over seeds, and a whisker runs from the least to the greatest seed, as far as timeouts let them be known. " +
			"A benchmark graph is the median over its rows of Table 1. A hollow marker is a bound; a point that timeouts leave unknown is left out, and breaks its line."},
	}
	for i, curve := range curves {
		f.Legend = append(f.Legend, chart.Entry{Text: curveName(curve[0]), Style: chart.NthStyle(i)})
	}
	for _, measure := range measures {
		for _, setting := range paper.Settings {
			panel := chart.Panel{Title: measure.name + ", " + setting.Name}
			for i, curve := range curves {
				panel.Series = append(panel.Series, curveSeries(s, v, setting, curve, measure.of, chart.NthStyle(i))...)
			}
			f.Panels = append(f.Panels, panel)
		}
	}
	return plotted(v.name, f)
}

// curveSeries breaks the line at a point that is unknown, so that it suggests no value there.
func curveSeries(s claims.Study, v sweepView, setting paper.Setting, curve []claims.Problem, measure func(record.Cell) stats.Interval, style chart.Style) []chart.Series {
	points := grouped(curve, pointName)
	slices.SortStableFunc(points, func(a, b []claims.Problem) int { return cmp.Compare(v.of(a[0].Graph), v.of(b[0].Graph)) })
	blank := chart.Series{Style: style, Join: curve[0].Experiment == paper.Density}
	pieces := []chart.Series{blank}
	for _, point := range points {
		last := &pieces[len(pieces)-1]
		sp := spreadOf(s.Pairs(setting, point, v.matchups), measure)
		if x := v.of(point[0].Graph); x > 0 && sp.median != stats.Unknown {
			last.Points = append(last.Points, sp.point(x))
		} else if len(last.Points) > 0 {
			pieces = append(pieces, blank)
		}
	}
	return pieces
}

func spreadTable(s claims.Study, v sweepView, curves [][]claims.Problem) []table.Table {
	t := table.Table{
		Title:       v.ratio + ", point by point",
		Header:      []string{"Setting", "Graph", "k", v.property, "Graphs", "Pairs", "Open", "Set-up", "Time", "Nodes"},
		LeftColumns: 3,
		Notes:       []string{"Each graph gives the median of its pairs. Time and Nodes are the median over seeds, with the least and the greatest in brackets.", setUpNote},
	}
	for _, setting := range paper.Settings {
		first := len(t.Rows)
		for _, curve := range curves {
			for _, point := range grouped(curve, pointName) {
				sc := s.Score(setting, claims.Contest{Problems: point, Matchups: v.matchups})
				if !slices.ContainsFunc(sc.Pairs, func(p claims.Pair) bool { return p.FavoriteCell.Status != "" || p.RivalCell.Status != "" }) {
					continue
				}
				colors, graphs := colorsText(point[0]), len(point)
				if point[0].Experiment != paper.Density {
					colors, graphs = "Table 1's", 1
				}
				r := row(len(t.Rows) == first, setting.Name, pointName(point[0]), colors, significant(v.of(point[0].Graph)),
					strconv.Itoa(graphs), strconv.Itoa(len(sc.Pairs)), strconv.Itoa(sc.Outcomes[claims.Open]), strconv.Itoa(sc.SetUp))
				r.Cells = append(r.Cells, spreadOf(sc.Pairs, claims.TimeOf).cell(), spreadOf(sc.Pairs, claims.NodesOf).cell())
				t.Rows = append(t.Rows, r)
			}
		}
	}
	return ifAnyRows(t)
}
