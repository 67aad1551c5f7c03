package claimsection

import (
	"fmt"
	"slices"
	"strconv"

	"gonum.org/v1/plot/vg"

	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// effectPlot has a line for each part, on which each setting has its interval. It is empty until one is measured.
func effectPlot(c claims.Claim) []section.Plot {
	f := chart.Figure{
		Title: fmt.Sprintf("Claim %d: a point to the right of the grey mark agrees with the paper", c.Number),
		X:     chart.Axis{Label: "CPU time of the one that the paper says is slower, over the other's", Scale: chart.Ratio}, Upright: 1,
		Y: chart.Axis{Scale: chart.Categories}, Columns: 1, PanelHeight: vg.Length(12 + 30*len(c.Parts)),
	}
	unit := 1.0
	if c.Parts[0].IsShare() {
		f.X, f.Upright, unit = chart.Axis{Label: "Trials that end at once, %", Scale: chart.Linear}, 0, 100
	}
	thresholds := chart.Series{Style: chart.Upright}
	for i, part := range c.Parts {
		f.Y.Names, thresholds.Points = append(f.Y.Names, measures(part)), append(thresholds.Points, chart.Point{X: unit * part.Threshold, Y: float64(i)})
	}
	all, measured := []chart.Series{thresholds}, false
	for s, j := range c.Judgements {
		series := chart.Series{Style: chart.NthStyle(s)}
		for i, e := range j.Effects {
			if e.Measured() {
				measured = true
				series.Points = append(series.Points, chart.Point{X: unit * e.Value, XLow: unit * e.Low, XHigh: unit * e.High, Y: float64(i) + 0.25*float64(s-1)})
			} else if e.Outcome == claims.NoSearch {
				f.Notes = []string{"A missing point means that those problems need no search in that setting, or that neither side finishes them."}
			}
		}
		all, f.Legend = append(all, series), append(f.Legend, chart.Entry{Text: j.Setting.Name, Style: series.Style})
	}
	if !measured {
		return nil
	}
	f.Panels, f.Legend = []chart.Panel{{Series: all}}, append(f.Legend, chart.Entry{Text: "what the claim needs; lines are 95 % intervals", Style: thresholds.Style})
	return []section.Plot{{Name: fmt.Sprint("claim-", c.Number), Figure: f}}
}

func effectTable(c claims.Claim, caveat string) table.Table {
	t := table.Table{
		Title: fmt.Sprintf("The figures of claim %d", c.Number), LeftColumns: 3,
		Header: []string{"Part", "Setting", "Outcome", "Needs", "Effect", "95 % interval", "Median", "Greatest", "In nodes", "Graphs", "Unfinished"},
	}
	if caveat != "" {
		t.Notes = []string{caveat}
	}
	for i, part := range c.Parts {
		number := func(v float64) string { return significant(v, 3) + "×" }
		if part.IsShare() {
			number = percent
		}
		for s, j := range c.Judgements {
			e, figures := j.Effects[i], make([]string, 7)
			if e.Measured() {
				figures[0], figures[1] = number(e.Value), number(e.Low)+" to "+number(e.High)
			}
			if e.Outcome != claims.Incomplete {
				figures[5], figures[6] = strconv.Itoa(e.Graphs), percent(e.UnfinishedFaster)
			}
			if e.Measured() && !part.IsShare() {
				figures[2], figures[3], figures[4] = number(e.Median), number(e.Greatest), number(e.NodeRatio)
			}
			if e.Outcome != claims.Incomplete && !part.IsShare() {
				figures[6] = percent(e.UnfinishedSlower) + " / " + figures[6]
			}
			t.Rows = append(t.Rows, table.Row{Section: s == 0, Cells: table.Cells(append([]string{measures(part), j.Setting.Name, string(e.Outcome), number(part.Threshold)}, figures...)...)})
		}
	}
	return t
}

// Data has a line for each claim and setting, with the first effect that the setting measures.
func Data(all []Claim) table.Table {
	t := table.Table{Header: []string{"claim", "setting", "verdict", "effect", "effect_low", "effect_high", "threshold",
		"unfinished_numerator", "unfinished_denominator", "graphs", "on_threshold", "measures"}}
	for _, c := range all {
		for _, j := range c.Judgements {
			fields := make([]string, len(t.Header))
			fields[0], fields[1], fields[2], fields[10] = strconv.Itoa(c.Number), j.Setting.Name, string(j.Verdict), strconv.FormatBool(j.OnThreshold)
			if i := slices.IndexFunc(j.Effects, claims.Effect.Measured); i >= 0 {
				e := j.Effects[i]
				for column, v := range []float64{e.Value, e.Low, e.High, c.Parts[i].Threshold, e.UnfinishedSlower, e.UnfinishedFaster} {
					fields[3+column] = strconv.FormatFloat(v, 'g', 4, 64)
				}
				if fields[9], fields[11] = strconv.Itoa(e.Graphs), measures(c.Parts[i]); c.Parts[i].IsShare() {
					fields[7], fields[8] = fields[8], ""
				}
			}
			t.Rows = append(t.Rows, table.Row{Cells: table.Cells(fields...)})
		}
	}
	return t
}
