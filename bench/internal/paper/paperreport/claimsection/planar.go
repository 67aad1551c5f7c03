package claimsection

import (
	"fmt"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

func wordPlanarAtOnce(s claims.Study, judged claims.Claim) Claim {
	limit, problems := record.Milliseconds(claims.AtOnce), s.AtOnceProblems()
	styles := chart.SolverStyles(claims.Propagating, s.StyleOrder)
	claim := Claim{
		Statement:   fmt.Sprintf("Every propagating variant colours planar graphs of %d to %d vertices with 3, 4 and 5 colours at once.", claims.SmallestPlanar, claims.LargestPlanar),
		PaperFigure: "all runs finished immediately; no times given",
		Section: section.Section{Title: "planar graphs at once", Paragraphs: []string{
			fmt.Sprintf("Rule: at once means a colouring, or a proof that there is none, in under %g ms. That is one tick of the paper's clock, not scaled to this machine, which favours the claim. "+
				"The claim holds if every cell is that quick and the graphs reach %d vertices. It holds in part if some cell is slower but at least %d%% are quick, and does not hold if fewer are. "+
				"A cell that was not run, or timed out sooner, is open; if open cells could change the verdict, there is not enough data.", limit, claims.LargestPlanar, claims.AtOncePartPercent),
			"The paper's planar graphs were never published, so this is judged on stand-ins.",
		}},
	}
	counts := table.Table{
		Title: "Cells answered at once", LeftColumns: 2,
		Header: []string{"Setting", "Solver", "Cells", "At once", "Slower", "Open", "Median ms", "Median nodes"},
	}
	slow := table.Table{
		Title: "Cells not answered at once", LeftColumns: 3,
		Header: []string{"Setting", "Graph", "Solver", "k", "ms", "Nodes"}, Notes: []string{"≥ marks a timeout: its limit, and the nodes visited by then."},
	}
	f := chart.Figure{
		Title: "Propagating variants on planar graphs (stand-ins), k = 3, 4 and 5", Level: limit,
		X: chart.Axis{Label: "Vertices", Scale: chart.Count}, Y: chart.Axis{Label: "CPU time"},
		Notes: []string{fmt.Sprintf("The dashed line is %g ms. A hollow marker is a timeout, drawn at its limit.", limit)},
	}
	for _, solver := range claims.Propagating {
		f.Legend = append(f.Legend, chart.Entry{Text: solver, Style: styles[solver]})
	}
	for _, j := range judged.Judgements {
		setting, all := j.Setting, j.Promptness
		panel := chart.Panel{Title: setting.Name}
		for i, solver := range claims.Propagating {
			var own claims.Promptness
			var times, nodes []stats.Interval
			series := chart.Series{Style: styles[solver]}
			for _, p := range problems {
				cell := s.Cell(setting, p, solver)
				time := claims.TimeOf(cell)
				own.Add(time)
				times, nodes = append(times, time), append(nodes, claims.NodesOf(cell))
				if time != stats.Unknown {
					y, bound := chart.End(time)
					series.Points = append(series.Points, chart.Point{X: float64(p.Graph.Vertices), Y: y, YBound: bound})
				}
				if time.Low >= limit {
					slow.Rows = append(slow.Rows, row(false, setting.Name, p.Graph.Label(), solver, colorsText(p), intervalText(time, significant, ""), intervalText(claims.NodesOf(cell), whole, "")))
				}
			}
			panel.Series = append(panel.Series, series)
			counts.Rows = append(counts.Rows, row(i == 0, setting.Name, solver, strconv.Itoa(own.Cells()), strconv.Itoa(own.Quick), strconv.Itoa(own.Slow), strconv.Itoa(own.Open),
				intervalText(stats.Median(times), significant, ""), intervalText(stats.Median(nodes), whole, "")))
		}
		f.Panels = append(f.Panels, panel)
		figure := fmt.Sprintf("%d of %d cells under %g ms, on stand-ins", all.Quick, all.Cells(), limit)
		if all.Open > 0 {
			figure += fmt.Sprintf("; %d open", all.Open)
		}
		claim.Judgements = append(claim.Judgements, withFigure(j, figure))
	}
	claim.Section.Tables, claim.Section.Details, claim.Section.Plots = []table.Table{counts}, ifAnyRows(slow), plotted("claim-2", f)
	return claim
}
