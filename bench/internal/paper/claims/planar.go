package claims

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

const (
	atOnce                        = paper.Tick
	atOncePartPercent             = 75 // of the cells, for the claim to hold in part
	smallestPlanar, largestPlanar = 50, 1000
)

var propagating = []string{"BT-FC1", "BT-FC2", "BT-FC3", "BT-FC4", "BT-L1", "BT-L4"}

// A promptness counts cells by whether they were answered at once.
type promptness struct{ quick, slow, open int }

func (p *promptness) add(time interval) {
	switch limit := record.Milliseconds(atOnce); {
	case time.high < limit:
		p.quick++
	case time.low >= limit:
		p.slow++
	default:
		p.open++
	}
}

func (p promptness) cells() int { return p.quick + p.slow + p.open }

func (p promptness) verdict(reachesLargest bool) Verdict {
	switch needed := atOncePartPercent * p.cells(); {
	case p.quick == p.cells() && reachesLargest:
		return Holds
	case 100*(p.quick+p.open) < needed:
		return DoesNotHold
	case p.slow > 0 && 100*p.quick >= needed:
		return HoldsInPart
	default:
		return NotEnoughData
	}
}

func planarAtOnce(s study) Claim {
	limit := record.Milliseconds(atOnce)
	problems, _ := split(s.planar(), func(p problem) bool { return p.graph.Vertices >= smallestPlanar && p.graph.Vertices <= largestPlanar })
	reachesLargest := slices.ContainsFunc(problems, func(p problem) bool { return p.graph.Vertices == largestPlanar })
	claim := Claim{
		Statement:   fmt.Sprintf("Every propagating variant colours planar graphs of %d to %d vertices with 3, 4 and 5 colours at once.", smallestPlanar, largestPlanar),
		PaperFigure: "all runs finished immediately; no times given",
		Section: section.Section{Title: "planar graphs at once", Paragraphs: []string{
			fmt.Sprintf("Rule: at once means a colouring, or a proof that there is none, in under %g ms. That is one tick of the paper's clock, not scaled to this machine, which favours the claim. "+
				"The claim holds if every cell is that quick and the graphs reach %d vertices. It holds in part if some cell is slower but at least %d%% are quick, and does not hold if fewer are. "+
				"A cell that was not run, or timed out sooner, is open; if open cells could change the verdict, there is not enough data.", limit, largestPlanar, atOncePartPercent),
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
	for _, solver := range propagating {
		f.Legend = append(f.Legend, chart.Entry{Text: solver, Style: chart.SolverStyle(solver)})
	}
	for _, setting := range paper.Settings {
		var all promptness
		panel := chart.Panel{Title: setting.Name}
		for i, solver := range propagating {
			var own promptness
			var times, nodes []interval
			series := chart.Series{Style: chart.SolverStyle(solver)}
			for _, p := range problems {
				cell := s.cell(setting, p, solver)
				time := timeOf(cell)
				all.add(time)
				own.add(time)
				times, nodes = append(times, time), append(nodes, nodesOf(cell))
				if time != unknown {
					y, bound := time.known()
					series.Points = append(series.Points, chart.Point{X: float64(p.graph.Vertices), Y: y, YBound: bound})
				}
				if time.low >= limit {
					slow.Rows = append(slow.Rows, row(false, setting.Name, p.graph.Label(), solver, p.colors(), time.format(significant, ""), nodesOf(cell).format(whole, "")))
				}
			}
			panel.Series = append(panel.Series, series)
			counts.Rows = append(counts.Rows, row(i == 0, setting.Name, solver, strconv.Itoa(own.cells()), strconv.Itoa(own.quick), strconv.Itoa(own.slow), strconv.Itoa(own.open),
				median(times).format(significant, ""), median(nodes).format(whole, "")))
		}
		f.Panels = append(f.Panels, panel)
		figure := fmt.Sprintf("%d of %d cells under %g ms, on stand-ins", all.quick, all.cells(), limit)
		if all.open > 0 {
			figure += fmt.Sprintf("; %d open", all.open)
		}
		claim.Judgements = append(claim.Judgements, Judgement{Setting: setting, Verdict: all.verdict(reachesLargest), Figure: figure})
	}
	claim.Section.Tables, claim.Section.Details, claim.Section.Plots = []table.Table{counts}, ifAnyRows(slow), plotted("claim-2", f)
	return claim
}
