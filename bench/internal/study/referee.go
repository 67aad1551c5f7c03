package study

import (
	"fmt"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/analysis"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/page"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/report"
)

const (
	todayLabel = "exact (today)"
	todayNote  = "The column “" + todayLabel + "” is colorbench's modern solver on the same problems. It is not in the paper."
)

// timeColumns returns e's solvers and then, if the run has that experiment, the modern solver's.
func timeColumns(s *study, e record.Experiment, today string) []report.TimeColumn {
	columns := report.SolverColumns(s.Run, e)
	if modern := s.experiment(today); len(modern.Solvers) > 0 {
		columns = append(columns, report.TimeColumn{Experiment: modern, Solver: Referee, Label: todayLabel})
	}
	return columns
}

// confirmationsOf counts an experiment's verdicts by what the referee says of them.
type confirmations struct{ verdicts, refutations, confirmed, contradicted int }

func confirmationsOf(s *study, experiment string) (c confirmations) {
	for key, cell := range s.Cells {
		if key.Experiment != experiment || !cell.Status.Finished() {
			continue
		}
		claim, known := cell.Implies(), s.refereed[key.Graph]
		c.verdicts++
		if cell.Status == record.Uncolorable {
			c.refutations++
		}
		switch {
		case known.Upper > 0 && claim.Lower > known.Upper, claim.Upper > 0 && claim.Upper < known.Lower:
			c.contradicted++
		case claim.Lower <= known.Lower && (claim.Upper == 0 || known.Upper > 0 && known.Upper <= claim.Upper):
			c.confirmed++
		}
	}
	return c
}

// refereeing says what the modern solver makes of the others' answers, if it has run.
func refereeing(s *study) (paragraphs []string, tables []table.Table, macros []page.Macro) {
	if len(s.refereed) == 0 {
		return nil, nil, nil
	}
	counts := table.Table{
		Title: "Verdicts confirmed by exact", LeftColumns: 1,
		Header: []string{"Experiment", "Verdicts", "Of which N", "Confirmed", "Contradicted", "Left open"},
	}
	for _, e := range s.Manifest.Experiments {
		if c := confirmationsOf(s, e.Name); IsOwn(e.Name) {
			counts.Rows = append(counts.Rows, table.Row{Cells: table.Cells(e.Name, strconv.Itoa(c.verdicts), strconv.Itoa(c.refutations),
				strconv.Itoa(c.confirmed), strconv.Itoa(c.contradicted), strconv.Itoa(c.verdicts-c.confirmed-c.contradicted))})
		}
	}
	answers, answered, interrupted := answersToX(s)
	sweep := confirmationsOf(s, Sweep)
	text := fmt.Sprintf("The modern solver, exact, confirms %d of the sweep's %d verdicts and contradicts %d. It answers %d of the %d X cells "+
		"of Tables 1 and 3 on the graphs of this run.", sweep.confirmed, sweep.verdicts, sweep.contradicted, answered, interrupted)
	counts.Notes = []string{"A verdict is confirmed when it follows from the bounds that exact proved on that graph. Its colourings and " +
		"cliques are checked by separate code. One of its techniques is the tuned engine, which the sweep on CPU time does not use."}
	return []string{text}, []table.Table{counts, answers},
		macrosOf("", "SweepVerdicts", strconv.Itoa(sweep.verdicts), "ConfirmedVerdicts", strconv.Itoa(sweep.confirmed), "AnsweredX", strconv.Itoa(answered))
}

// answersToX has a row for each problem on which the paper stopped some solver, and counts its X cells as printed.
func answersToX(s *study) (t table.Table, answered, interrupted int) {
	t = table.Table{
		Title: "The paper's X cells, answered by exact", LeftColumns: 3,
		Header: []string{"Graph", "k", "Answer", "X cells in the paper", "Time (ms)"},
	}
	var shown []record.GraphPlan
	var timed []record.Experiment
	add := func(experiment, graph string, ks []int, times map[string]PrintedTime) {
		stopped := 0
		for _, published := range times {
			if published.Kind == Interrupted {
				stopped++
			}
		}
		if _, inRun := s.Manifest.Graph(graph); stopped == 0 || !inRun {
			return
		}
		answer, known := refereeAnswer(s.refereed[graph], ks)
		if interrupted += stopped; known {
			answered += stopped
		}
		k := report.KSpan(ks)
		if ks[0] == 0 {
			k = "optimal"
		}
		cells := table.Cells(s.Label(graph), k, answer, strconv.Itoa(stopped))
		t.Rows = append(t.Rows, table.Row{Cells: append(cells, report.FoldedCell(report.GroupByOutcome(s.Run, s.experiment(experiment), graph, ks, Referee)))})
		shown = append(shown, record.GraphPlan{Graph: graph})
		timed = append(timed, record.Experiment{Name: experiment, Graphs: []record.GraphPlan{{Graph: graph, K: ks}}})
	}
	for _, row := range s.table1 {
		ks := []int{row.K.From}
		for k := row.K.From + 1; k <= row.K.To; k++ {
			ks = append(ks, k)
		}
		add(Today, row.Graph, ks, row.Times)
	}
	for _, row := range Table3() {
		add(TodayOptimal, row.Graph, []int{0}, row.Times)
	}
	t.Notes, t.Warnings = report.StandInNotes(s.Run, shown), s.Showing(timed...).Warnings
	return t, answered, interrupted
}

func refereeAnswer(b record.Bounds, ks []int) (answer string, known bool) {
	switch {
	case ks[0] == 0:
		return report.BoundsText(b), b.Proved()
	case b.Upper > 0 && b.Upper <= ks[0]:
		return "Y", true
	case b.Lower > ks[len(ks)-1]:
		return "N", true
	}
	return report.Undecided, false
}

// provedByReferee says how many of a table's chromatic numbers the modern solver proved by itself.
func provedByReferee(s *study, shown []record.GraphPlan) string {
	if len(s.refereed) == 0 {
		return ""
	}
	proved := 0
	for _, plan := range shown {
		if s.refereed[plan.Graph].Proved() {
			proved++
		}
	}
	return fmt.Sprintf(" The modern solver, exact, proved %d of these %d by itself.", proved, len(shown))
}

func todayNotes(s *study) []string {
	if len(s.refereed) == 0 {
		return nil
	}
	return []string{todayNote}
}

// refereeBounds returns what the modern solver alone has proved of each graph.
func refereeBounds(cells analysis.Cells) map[string]record.Bounds {
	bounds := map[string]record.Bounds{}
	for key, cell := range cells {
		if key.Solver == Referee.Name {
			bounds[key.Graph] = bounds[key.Graph].Tighten(cell.Reached)
		}
	}
	return bounds
}
