package claims

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// A sweepView shows a ratio along a property of the graphs, with its spread over seeds.
type sweepView struct {
	name, title string
	ratio       string // what is divided by what
	matchups    []matchup
	property    string
	of          func(record.Graph) float64
}

// A spread is the median and the extremes of one ratio for each graph.
type spread struct{ median, least, most interval }

func spreadOf(pairs []pair, measure func(record.Cell) interval) spread {
	var ratios []interval
	for _, seed := range grouped(pairs, func(p pair) string { return p.graph.Name }) {
		ratios = append(ratios, medianRatio(seed, measure))
	}
	sp := spread{median(ratios), ratios[0], ratios[0]}
	for _, r := range ratios {
		sp.least = interval{min(sp.least.low, r.low), min(sp.least.high, r.high)}
		sp.most = interval{max(sp.most.low, r.low), max(sp.most.high, r.high)}
	}
	return sp
}

// point has a whisker over the range that the seeds are certain to cover.
func (sp spread) point(x float64) chart.Point {
	p := chart.Point{X: x}
	p.Y, p.YBound = sp.median.known()
	if sp.least.high < sp.most.low {
		p.YLow, p.YHigh = sp.least.high, sp.most.low
	}
	return p
}

func (sp spread) cell() table.Cell {
	if sp.least == sp.most {
		return table.Cell{sp.median.factor()}
	}
	return table.Cell{sp.median.factor(), "(" + sp.least.factor() + " to " + sp.most.factor() + ")"}
}

func curveName(p problem) string {
	if p.experiment != paper.Density {
		return "benchmark graphs"
	}
	return fmt.Sprintf("G(n, p), n = %d, k = %d", p.graph.Vertices, p.k)
}

func pointName(p problem) string { return cmp.Or(p.graph.Family, p.graph.Name) }

func (s study) show(v sweepView, into *section.Section) {
	curves := grouped(slices.Concat(s.generated(), s.benchmarks()), curveName)
	into.Plots = s.spreadPlot(v, curves)
	into.Details = s.spreadTable(v, curves)
}

func (s study) spreadPlot(v sweepView, curves [][]problem) []section.Plot {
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
				panel.Series = append(panel.Series, s.curveSeries(v, setting, curve, measure.of, chart.NthStyle(i))...)
			}
			f.Panels = append(f.Panels, panel)
		}
	}
	return plotted(v.name, f)
}

// curveSeries breaks the line at a point that is unknown, so that it suggests no value there.
func (s study) curveSeries(v sweepView, setting paper.Setting, curve []problem, measure func(record.Cell) interval, style chart.Style) []chart.Series {
	points := grouped(curve, pointName)
	slices.SortStableFunc(points, func(a, b []problem) int { return cmp.Compare(v.of(a[0].graph), v.of(b[0].graph)) })
	blank := chart.Series{Style: style, Join: curve[0].experiment == paper.Density}
	pieces := []chart.Series{blank}
	for _, point := range points {
		last := &pieces[len(pieces)-1]
		sp := spreadOf(s.pairs(setting, point, v.matchups), measure)
		if x := v.of(point[0].graph); x > 0 && sp.median != unknown {
			last.Points = append(last.Points, sp.point(x))
		} else if len(last.Points) > 0 {
			pieces = append(pieces, blank)
		}
	}
	return pieces
}

func (s study) spreadTable(v sweepView, curves [][]problem) []table.Table {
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
				sc := s.score(setting, contest{problems: point, matchups: v.matchups})
				if !slices.ContainsFunc(sc.pairs, func(p pair) bool { return p.favoriteCell.Status != "" || p.rivalCell.Status != "" }) {
					continue
				}
				colors, graphs := point[0].colors(), len(point)
				if point[0].experiment != paper.Density {
					colors, graphs = "Table 1's", 1
				}
				r := row(len(t.Rows) == first, setting.Name, pointName(point[0]), colors, significant(v.of(point[0].graph)),
					strconv.Itoa(graphs), strconv.Itoa(len(sc.pairs)), strconv.Itoa(sc.outcomes[open]), strconv.Itoa(sc.setUp))
				r.Cells = append(r.Cells, spreadOf(sc.pairs, timeOf).cell(), spreadOf(sc.pairs, nodesOf).cell())
				t.Rows = append(t.Rows, r)
			}
		}
	}
	return ifAnyRows(t)
}
