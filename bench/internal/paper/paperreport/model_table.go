package paperreport

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/pentium"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/report"
)

// modelName is the name of the predicted table's files, and of its plot's.
const modelName = "table1-model"

// predictedTable1 has each of the paper's rows twice: as predicted, and as printed.
func predictedTable1(m pentium.Model) report.Table {
	display := table.Table{
		Title: "Table 1 as the model predicts it, in the Pentium II's milliseconds", LeftColumns: 4,
		Header: []string{"Graph", "k", "Y/N", "Source", pentium.Unmodelled},
		Key: []table.Mark{
			{Text: "a timed refutation within a factor of 2, or an X predicted", Shade: table.Good},
			{Text: "one that is off by more, or an X on one side only", Shade: table.Bad},
		},
		Notes: []string{
			"These are predictions, not measurements: a search's work (the summed degrees of the vertices that it colours) times a cost fitted to the paper's table. " +
				"Each graph is left out of the fit that predicts it. A * marks an in-sample prediction, where no other graph gave a cost. BT is not modelled. Y/N is the paper's.",
			"A prediction is rounded to 10 ms; 0 is under one 55 ms tick, and X is 10 minutes or more. A range covers the row's k. " +
				"≥ is a lower bound on the row's longest time, where a search timed out here or some k has no count; it becomes X only once it passes 10 minutes. " +
				"“No count” is a failed search, or one whose runs differ in work. “No fit” means that no timed refutation of its group finished.",
			paperTimeNote, modelCaveat,
		},
	}
	for _, group := range pentium.Groups {
		display.Header = append(display.Header, group[:]...)
	}
	for i, row := range m.Rows {
		predicted := table.Row{
			Section: i == 0 || row.Graph != m.Rows[i-1].Graph,
			Cells:   table.Cells(row.Graph, kRangeText(row.K), yesOrNo(row.Colorable), "model", noFigure),
		}
		printed := table.Row{Reference: true, Cells: table.Cells("", "", "", "paper", row.Times[pentium.Unmodelled].String())}
		for _, cell := range row.Cells {
			predicted.Cells = append(predicted.Cells, table.Cell{predictionText(cell)})
			printed.Cells = append(printed.Cells, table.Cell{cell.Printed.String()})
		}
		display.Rows = append(display.Rows, predicted, printed)
	}
	return report.Table{Display: display, Data: predictedTable1Data(m)}
}

func predictionMark(cell pentium.Cell) table.Mark {
	switch x := cell.XOutcome(); {
	case cell.Off(), x == pentium.XMissed, x == pentium.FalseX:
		return table.Mark{Shade: table.Bad}
	case cell.Judged(), x == pentium.XPredicted:
		return table.Mark{Shade: table.Good}
	default:
		return table.Mark{}
	}
}

func yesOrNo(colorable bool) string {
	if colorable {
		return "Y"
	}
	return "N"
}

func kRangeText(ks paper.KRange) string {
	if ks.To == 0 {
		return fmt.Sprintf("%d+", ks.From)
	}
	return report.SpanText(strconv.Itoa(ks.From), strconv.Itoa(ks.To))
}

func predictionText(cell pentium.Cell) string {
	if cell.Basis == pentium.InSample && len(predictedTimes(cell.Estimates)) > 0 {
		return estimatesText(cell.Estimates...) + "*"
	}
	return estimatesText(cell.Estimates...)
}

func predictedTimes(estimates []pentium.Estimate) []float64 {
	var times []float64
	for _, e := range estimates {
		if !math.IsNaN(e.MS) {
			times = append(times, e.MS)
		}
	}
	return times
}

func unsettled(e pentium.Estimate) bool { return !e.Finishes() && !e.Interrupted() }

// estimatesText writes one cell for the searches, as the paper would have.
func estimatesText(estimates ...pentium.Estimate) string {
	times := predictedTimes(estimates)
	switch {
	case !slices.ContainsFunc(estimates, func(e pentium.Estimate) bool { return e.State != pentium.NotRun }):
		return "not run"
	case !slices.ContainsFunc(estimates, func(e pentium.Estimate) bool { return e.Work > 0 }):
		return "no count"
	case len(times) == 0:
		return "no fit"
	case !slices.ContainsFunc(estimates, unsettled):
		return report.SpanText(asPrinted(slices.Min(times)), asPrinted(slices.Max(times)))
	case slices.ContainsFunc(estimates, pentium.Estimate.Interrupted):
		return "?–X"
	default:
		return "≥" + report.Decimal(math.Floor(slices.Max(times)/10)*10)
	}
}

func asPrinted(ms float64) string {
	switch {
	case ms < record.Milliseconds(paper.Tick):
		return "0"
	case ms >= record.Milliseconds(paper.Limit):
		return "X"
	default:
		return report.Decimal(math.Round(ms/10) * 10)
	}
}

var (
	basisFields = map[pentium.Basis]string{pentium.LeftOut: "left-out", pentium.InSample: "in-sample"}
	xFields     = map[pentium.XOutcome]string{
		pentium.XPredicted: "x-predicted", pentium.XMissed: "x-missed", pentium.XOpen: "x-open",
		pentium.TimeFinishes: "time-finishes", pentium.FalseX: "false-x", pentium.TimeOpen: "time-open",
	}
)

// predictedTable1Data has a line for each cell. Its work and times are lower bounds unless exact is true.
func predictedTable1Data(m pentium.Model) table.Table {
	t := table.Table{Header: report.Columns("graph k_from k_to paper_result solver predicted basis exact work_max predicted_ms_max " +
		"paper_status paper_ms_min paper_ms_max fitted x_outcome")}
	for _, cell := range m.Cells(func(pentium.Cell) bool { return true }) {
		var work int64
		var workField, longest, basis string
		exact := true
		for _, e := range cell.Estimates {
			work, exact = max(work, e.Work), exact && e.State == pentium.Exact
		}
		if work > 0 {
			workField = strconv.FormatInt(work, 10)
		}
		if times := predictedTimes(cell.Estimates); len(times) > 0 {
			longest, basis = fixed(slices.Max(times), 3), basisFields[cell.Basis]
		}
		t.Rows = append(t.Rows, table.Row{Cells: table.Cells(slices.Concat(
			[]string{cell.Graph, strconv.Itoa(cell.K.From), report.BoundField(cell.K.To), yesOrNo(cell.Colorable), cell.Solver,
				predictionText(cell), basis, strconv.FormatBool(exact), workField, longest},
			paperTimeFields(cell.Printed), []string{strconv.FormatBool(exact && cell.TimedRefutation()), xFields[cell.XOutcome()]})...)})
	}
	return t
}

const noFigure = "–"

func fixed(x float64, decimals int) string {
	if math.IsNaN(x) {
		return noFigure
	}
	return strconv.FormatFloat(x, 'f', decimals, 64)
}
