package study

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/report"
)

var verdictShades = map[Verdict]table.Shade{
	Yes: table.Good, DirectionOnly: table.Mixed, Unclear: table.Mixed, No: table.Bad, NotMeasured: table.Uncertain,
}

// findingsTable has a row for each of the paper's statements.
func findingsTable(s *study) report.Table {
	display := table.Table{
		Title: "The paper's findings, reproduced and today", LeftColumns: 5, Notes: s.say("terms"),
		Header: []string{"The paper says", "Its tables", "Reproduced", "Holds today", "Why it changed"},
	}
	data := table.Table{Header: report.Columns(`statement paper reproduced reproduced_verdict today today_low today_high today_verdict
		says claim slower faster measure rows reproduced_min reproduced_max reproduced_work_ratio reproduced_unit_cost_ratio
		today_measure today_set today_graphs today_solved_slower today_solved_faster today_work_ratio why`)}
	for _, f := range s.findings {
		ours, now, today := f.Reproduced, f.Today, table.Cell{verdictText(f.Today)}
		if now.Measured() {
			today = append(today, "on "+now.On)
		}
		display.Rows = append(display.Rows, table.Row{
			Cells: []table.Cell{{fmt.Sprintf("%d. %s", f.Number, f.Says)}, {printedFigure(f)}, {verdictText(ours)}, today, {why(f)}},
			Marks: map[int]table.Mark{2: {Shade: verdictShades[ours.Verdict]}, 3: {Shade: verdictShades[now.Verdict]}},
		})
		data.Rows = append(data.Rows, table.Row{Cells: table.Cells(slices.Concat(
			[]string{strconv.Itoa(f.Number)}, fields(f.Printed.Measured(), f.Printed.Value), fields(ours.Measured(), ours.Value), []string{string(ours.Verdict)},
			fields(now.Measured(), now.Value, now.Low, now.High),
			[]string{string(now.Verdict), f.Says, strconv.Itoa(f.Claim), f.Slower, f.Faster, string(f.Printed.Measure), ours.On},
			fields(ours.Measured(), ours.Low, ours.High), fields(ours.Work > 0, ours.Work, ours.UnitCost),
			[]string{string(now.Measure), now.On}, fields(now.Measured(), float64(now.Graphs)), fields(now.Work > 0, now.SolvedSlower),
			fields(now.Measured(), now.SolvedFaster), fields(now.Work > 0, now.Work), []string{why(f)})...)})
	}
	return report.Table{Display: display, Data: data}
}

// fields has four digits of each value, or leaves them all empty.
func fields(known bool, values ...float64) []string {
	texts := make([]string, len(values))
	for i, value := range values {
		if known {
			texts[i] = strings.ReplaceAll(significant(value, 4), ",", "")
		}
	}
	return texts
}

func printedFigure(f Finding) string {
	if f.IsShare() {
		return "all"
	}
	return figureText(f.Printed)
}

func verdictText(f Figure) string {
	if !f.Measured() {
		return string(f.Verdict)
	}
	return string(f.Verdict) + ", " + figureText(f)
}

func figureText(f Figure) string {
	if f.Measure == SolvedRatio {
		return fmt.Sprintf("solves %s against %s", percent(f.SolvedFaster), percent(f.SolvedSlower))
	}
	return inUnit(f, f.Value)
}

func inUnit(f Figure, value float64) string {
	switch f.Measure {
	case "":
		return noFigure
	case AtOnce:
		return percent(value)
	}
	return ratio(value) + "×"
}

func rangeText(f Figure) string { return report.SpanText(inUnit(f, f.Low), inUnit(f, f.High)) }

func sides(s Statement) string {
	if s.IsShare() {
		return string(AtOnce)
	}
	return s.Slower + " / " + s.Faster
}

// reproducedTable splits each figure on the paper's clock into its factors.
func reproducedTable(s *study) table.Table {
	t := table.Table{
		Title: "The figures on the paper's clock (modelled)", LeftColumns: 3,
		Header: []string{"Statement", "Figure", "Rows", "Printed", "Its range", "Reproduced", "Its range", "Work", "Cost of a unit", "The rest", "Floor of 30 ms", "Floor of 60 ms"},
		Notes:  []string{"A range is that over the graphs: there is no sample here, so no interval. In the last two columns, a time of one tick or less counts as 30 or 60 ms."},
	}
	for _, f := range s.findings {
		ours := f.Reproduced
		texts := []string{strconv.Itoa(f.Number), sides(f.Statement), ours.On, printedFigure(f), "", figureText(ours), rangeText(ours), "", "", "", "", ""}
		if !f.IsShare() {
			texts[4] = rangeText(f.Printed)
			copy(texts[7:], []string{inUnit(ours, ours.Work), inUnit(ours, ours.UnitCost), inUnit(ours, ours.Value/ours.Work/ours.UnitCost), figureText(f.OneTick[0]), figureText(f.OneTick[1])})
		}
		t.Rows = append(t.Rows, table.Row{Cells: table.Cells(texts...)})
	}
	return t
}

func todayTable(s *study) table.Table {
	t := table.Table{
		Title: "Today's figures (measured)", LeftColumns: 4, Warnings: s.warningsOn("findings"),
		Header: []string{"Statement", "Figure", "Graphs", "Tuned engine", "95 % interval", "Work", "Cost of a unit", "Classic engine"},
		Notes:  []string{"Where the figure is the shares solved, the first is that of the side which should be faster, and the interval is of their ratio."},
	}
	for i, f := range slices.Concat(s.findings, s.extensions) {
		now, name, work, unitCost := f.Today, strconv.Itoa(f.Number), "", ""
		if f.Number == 0 {
			name = f.Says
		}
		if now.Measured() {
			now.On = fmt.Sprintf("%d %s", now.Graphs, now.On)
		}
		if now.Measure == TimeRatio {
			work, unitCost = inUnit(now, now.Work), inUnit(now, now.UnitCost)
		}
		t.Rows = append(t.Rows, table.Row{Section: i == len(s.findings),
			Cells: table.Cells(name, sides(f.Statement), now.On, verdictText(now), rangeText(now), work, unitCost, verdictText(f.EqualTerms))})
	}
	return t
}
