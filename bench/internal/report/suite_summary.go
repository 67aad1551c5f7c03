package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/colorbench/colorbench/bench/internal/analysis"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

const summaryNote = "A problem is a graph and a k, or a graph to colour optimally. Failed: crashed, memout or wrong. " +
	"Timeouts can have different limits, so “Within” counts the problems solved in the shortest limit that any timeout had. " +
	"The geometric mean and the total are of milliseconds, on the same problems for every solver; they say nothing of the harder ones."

const scoresNote = "PAR2 is the mean time, with twice the limit for each unsolved problem. The shifted mean is geometric, with a shift of 10 ms and the limit for each unsolved problem. " +
	"The virtual best takes the fastest solver on each problem."

// solvedTimes gives a solver's time for each of the experiment's problems that it solved.
func solvedTimes(run *Run, t suiteExperiment, solver record.Solver) map[problem]time.Duration {
	times := map[problem]time.Duration{}
	for _, plan := range t.Graphs {
		for _, k := range plan.K {
			if cell := run.Cells[t.Key(plan.Graph, k, solver)]; cell.Status.Finished() {
				times[problem{plan.Graph, k}] = cell.Time()
			}
		}
	}
	return times
}

type problem struct {
	graph string
	k     int
}

// commonProblems are those that every solver solved. One that solved nothing has no say.
func commonProblems(t suiteExperiment, solved []map[problem]time.Duration) []problem {
	var common []problem
	for _, plan := range t.Graphs {
		for _, k := range plan.K {
			var have, lack bool
			for _, times := range solved {
				_, ok := times[problem{plan.Graph, k}]
				have, lack = have || ok, lack || !ok && len(times) > 0
			}
			if have && !lack {
				common = append(common, problem{plan.Graph, k})
			}
		}
	}
	return common
}

// meanAndTotal counts a time under a microsecond as one in the geometric mean, which a 0 would wipe out.
func meanAndTotal(times map[problem]time.Duration, problems []problem) (mean, total time.Duration) {
	var values []float64
	for _, p := range problems {
		values, total = append(values, floored(times[p])), total+times[p]
	}
	return time.Duration(math.Round(analysis.GeometricMean(values))).Round(record.Resolution), total
}

// summaryTable has a row for each solver. Its first note is the one that is particular to the experiment.
func summaryTable(run *Run, t suiteExperiment) Table {
	var solved []map[problem]time.Duration
	for _, solver := range t.Solvers {
		solved = append(solved, solvedTimes(run, t, solver))
	}
	all, common := TallyOf(run.Cells, t.Experiment), commonProblems(t, solved)
	display := table.Table{
		Title: "Summary of " + t.title, Warnings: run.Warnings, LeftColumns: 1,
		Header: []string{"Solver", "Solved", "Timeouts", "Their limits", "Failed", "Not run", "Geo. mean (" + Unit(t.Clock) + ")", "Total (" + Unit(t.Clock) + ")"},
	}
	if all.timeouts > 0 {
		display.Header = slices.Insert(display.Header, 2, "Within "+Seconds(all.shortest))
	}
	if all.noVerdict > 0 {
		display.Header = append(display.Header, "No verdict")
	}
	if t.NodeLimits != nil {
		display.Header = append(display.Header, "At node limit")
	}
	data := table.Table{Header: ColumnsOn(t.Clock, `experiment solver engine symmetry problems solved timeouts limit_ms_min limit_ms_max failed not_run
		shortest_limit_ms solved_within_shortest_limit common_problems common_geomean_cpu_ms common_total_cpu_ms at_node_limit no_verdict`)}
	scored := penaltiesOf(run, t)
	anySolved := len(scored.problems) > 0 && scored.ofVirtualBest().solved > 0 // or else every score is the penalty
	if data.Header = append(data.Header, penaltyColumns(t.Clock)...); anySolved {
		display.Header = append(display.Header, "PAR2 ("+Unit(t.Clock)+")", "Shifted mean ("+Unit(t.Clock)+")")
	}
	exact := func(d time.Duration, known bool) string {
		if !known {
			return ""
		}
		return Decimal(record.Milliseconds(d))
	}
	for i, solver := range t.Solvers {
		alone := t.Experiment
		alone.Solvers = []record.Solver{solver}
		n := TallyOf(run.Cells, alone)
		texts := []string{run.Solvers.Label(solver), fmt.Sprintf("%d of %d", n.finished, n.Planned),
			strconv.Itoa(n.timeouts), n.limits(), strconv.Itoa(n.failed), strconv.Itoa(n.NotRun)}
		var mean, total time.Duration
		timed := len(common) > 0 && n.finished > 0
		if timed {
			mean, total = meanAndTotal(solved[i], common)
			texts = append(texts, RoundedMS(mean), RoundedMS(total))
		} else {
			texts = append(texts, notApplicable, notApplicable)
		}
		var within string
		if all.timeouts > 0 {
			within = strconv.Itoa(countWithin(solved[i], all.shortest))
			texts = slices.Insert(texts, 2, within)
		}
		if all.noVerdict > 0 {
			texts = append(texts, strconv.Itoa(n.noVerdict))
		}
		if t.NodeLimits != nil {
			texts = append(texts, strconv.Itoa(n.atNodeLimit))
		}
		if anySolved {
			texts = append(texts, scored.ofSolver(i).texts()...)
		}
		display.Rows = append(display.Rows, textRow(texts))
		data.Rows = append(data.Rows, textRow([]string{t.Name, solver.Name, solver.Engine, solver.Symmetry,
			strconv.Itoa(n.Planned), strconv.Itoa(n.finished), strconv.Itoa(n.timeouts), exact(n.shortest, n.timeouts > 0),
			exact(n.Longest, n.timeouts > 0), strconv.Itoa(n.failed), strconv.Itoa(n.NotRun), exact(all.shortest, all.timeouts > 0),
			within, strconv.Itoa(len(common)), exact(mean, timed), exact(total, timed), strconv.Itoa(n.atNodeLimit), strconv.Itoa(n.noVerdict)}, scored.fields(i)))
	}
	note := commonNote(run, t, len(common), solved)
	if anySolved {
		note += " " + scoresNote + " " + scored.note()
	}
	if anySolved && len(t.Solvers) > 1 {
		best := scored.ofVirtualBest()
		row := textRow([]string{"Virtual best", fmt.Sprintf("%d of %d", best.solved, len(scored.problems))}, make([]string, len(display.Header)-4), best.texts())
		row.Section = true
		display.Rows = append(display.Rows, row)
	}
	display.Notes = slices.Concat([]string{note, summaryNote, ConditionsNote(run, t.Experiment)}, shortTimeoutNotes(run, t.Experiment), MissingNotes(run))
	return Table{display, data}
}

func countWithin(times map[problem]time.Duration, limit time.Duration) int {
	var n int
	for _, cpu := range times {
		if cpu <= limit {
			n++
		}
	}
	return n
}

func commonNote(run *Run, t suiteExperiment, common int, solved []map[problem]time.Duration) string {
	if common == 0 {
		return "No problem was solved by every solver, so there are no times to compare."
	}
	note := "Times cover the problems that every solver solved"
	if slices.ContainsFunc(solved, func(times map[problem]time.Duration) bool { return len(times) == 0 }) {
		note += ", leaving aside any that solved none"
	}
	note += fmt.Sprintf(": %d.", common)
	if t.Clock == record.Pentium {
		note += " " + ModelNote
	}
	for _, caveat := range externalNotes(run, t.Solvers) {
		note += " " + caveat
	}
	return note
}
