package study

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dustin/go-humanize"

	"github.com/colorbench/colorbench/bench/internal/analysis"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/page"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/report"
)

const ourTimeNote = "Our times are CPU milliseconds, the median where a cell was repeated. “>1s” is a timeout with its limit, and – is not run."

// A cellView is one way to show our cell beside the paper's.
type cellView func(ours analysis.Cell, printed PrintedTime) (string, table.Mark)

type namedView struct {
	label string
	show  cellView
	key   []table.Mark
	timed bool
}

// cellViews are the positions of the page's switch.
var cellViews = []namedView{
	{"our CPU time (ms)", ourTime, nil, true},
	{"speed-up", speedup, speedupKey(), true},
	{"nodes", nodes, []table.Mark{{Text: "Nodes of our search, beside the paper's time. ≥ marks a timeout."}}, false},
	{"our time with intervals", ourInterval, []table.Mark{{Text: "± reaches the further end of the median's 95 % interval, which needs six samples."}}, true},
}

// switchOf offers one of paperTables in each of cellViews, and on the paper's clock.
// That view is the only one of a run without measured times.
func (s *study) switchOf(name string, notes []string, measured func(cellView) table.Table, modelled func() table.Table) page.Switch {
	views := page.Switch{ID: name, Notes: notes}
	timed, untimed := s.warningsOn(name), s.Showing().Warnings
	for _, v := range cellViews {
		t := measured(v.show)
		if t.Key, t.Warnings = v.key, untimed; v.timed {
			t.Warnings = timed
		}
		views.Views = append(views.Views, page.View{Label: v.label, Table: t})
	}
	if !s.countsWork() {
		return views
	}
	onClock := page.View{Label: "modelled ms, on the paper's clock", Table: modelled()}
	onClock.Warnings = untimed
	if s.modelledOnly() {
		views.Notes, onClock.Notes = append(onClock.Notes, paperTimeNote), nil
		views.Views = []page.View{onClock}
	} else {
		views.Views = slices.Insert(views.Views, 1, onClock)
	}
	return views
}

// ourTime keeps to six characters, so that Table 1 fits a terminal.
func ourTime(c analysis.Cell, _ PrintedTime) (string, table.Mark) {
	switch {
	case c.Status.Finished():
		return report.RoundedMS(c.Time()), table.Mark{}
	case c.Status == record.Timeout:
		return ">" + strings.ReplaceAll(report.Seconds(c.Limit), " ", ""), table.Mark{Shade: table.Uncertain}
	case c.Status == "":
		return noFigure, table.Mark{}
	case c.Status == record.Wrong:
		return "WRONG", table.Mark{Shade: table.Bad}
	case c.Status == record.Memout:
		return "memout", table.Mark{Shade: table.Bad}
	default:
		return "failed", table.Mark{Shade: table.Bad}
	}
}

func ourInterval(c analysis.Cell, printed PrintedTime) (string, table.Mark) {
	if c.Status.Finished() {
		return report.WithInterval(c), table.Mark{}
	}
	return ourTime(c, printed)
}

func speedup(c analysis.Cell, printed PrintedTime) (string, table.Mark) {
	if mark := speedupMark(printed, c); mark.Text != "" {
		return mark.Text, mark
	}
	return noFigure, table.Mark{}
}

func nodes(c analysis.Cell, printed PrintedTime) (string, table.Mark) {
	switch {
	case c.Status.Finished():
		return humanize.Comma(c.Nodes), table.Mark{}
	case c.Status.AtLimit():
		return "≥" + humanize.Comma(c.Nodes), table.Mark{Shade: table.Uncertain}
	default:
		return ourTime(c, printed)
	}
}

func numberField(n Number) string {
	if n.Kind != Measured {
		return ""
	}
	return n.String()
}

var paperStatuses = map[Kind]string{Illegible: "illegible", Interrupted: "timeout", Measured: "finished"}

// paperTimeFields gives a published time's status, minimum and maximum.
func paperTimeFields(t PrintedTime) []string {
	if t.Kind != Measured {
		return []string{paperStatuses[t.Kind], "", ""}
	}
	return []string{paperStatuses[t.Kind], report.Decimal(record.Milliseconds(t.Min)), report.Decimal(record.Milliseconds(t.Max))}
}

// speedupSteps are the speed-ups at which each shade of table.Scale begins.
var speedupSteps = [len(table.Scale)]float64{1, 10, 30, 100, 300}

func speedupKey() []table.Mark {
	key := []table.Mark{
		{Text: "The paper's time divided by ours."},
		{Text: "under 1×", Shade: table.Bad},
	}
	for i, step := range speedupSteps {
		key = append(key, table.Mark{Text: fmt.Sprintf("from %g×", step), Shade: table.Scale[i]})
	}
	return append(key, table.Mark{Text: "≤ or ≥: only a bound", Shade: table.Uncertain})
}

// speedupMark is empty where the two times say nothing of their ratio.
func speedupMark(published PrintedTime, cell analysis.Cell) table.Mark {
	ours, _ := report.PlottedTime(cell)
	speedup := timeAtOneK(published).Over(ours)
	switch {
	case speedup == analysis.Unknown:
		return table.Mark{}
	case speedup.Unbounded():
		return table.Mark{Text: "≥" + report.Decimal(twoDigits(speedup.Low, math.Floor)) + "×", Shade: table.Uncertain}
	case !speedup.Exact():
		return table.Mark{Text: "≤" + report.Decimal(twoDigits(speedup.High, math.Ceil)) + "×", Shade: table.Uncertain}
	}
	ratio := twoDigits(speedup.Low, math.Round)
	mark := table.Mark{Text: report.Decimal(ratio) + "×", Shade: table.Bad}
	for i, step := range speedupSteps {
		if ratio >= step {
			mark.Shade = table.Scale[i]
		}
	}
	return mark
}

// twoDigits keeps two significant digits. A bound must be rounded outwards to stay true.
func twoDigits(x float64, round func(float64) float64) float64 {
	power := int(math.Floor(math.Log10(x))) - 1
	digits := math.Round(x/math.Pow10(power)*1e9) / 1e9 // or 0.55 would round up to 0.56
	rounded, _ := strconv.ParseFloat(fmt.Sprintf("%.0fe%d", round(digits), power), 64)
	return rounded
}
