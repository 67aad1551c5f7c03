package report

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/record"
)

func distinct[T any](items []T, text func(T) string) []string {
	var texts []string
	seen := map[string]bool{}
	for _, item := range items {
		if t := text(item); !seen[t] {
			texts, seen[t] = append(texts, t), true
		}
	}
	return texts
}

// TimeNotes explain our cells in a table of times.
func TimeNotes(run *Run, e record.Experiment) []string {
	if len(e.Graphs) == 0 {
		return []string{"This run has no graph for this table."}
	} else if e.Clock == record.Pentium {
		return []string{ModelNote + " A cell such as “>600 s” was stopped at that modelled time.", ConditionsNote(run, e)}
	}
	return append([]string{
		"Our times are CPU milliseconds of the solve, the median where it was repeated. A cell such as “>1 s” is a " +
			"timeout with the limit, in seconds, that it really had. Crashed, memout and WRONG are failures.",
		repeatNote(run, e),
		ConditionsNote(run, e),
	}, shortTimeoutNotes(run, e)...)
}

// shortTimeoutNotes owns up to the timeouts that wall time caused.
func shortTimeoutNotes(run *Run, e record.Experiment) []string {
	short := 0
	for _, cell := range run.Cells {
		if cell.Experiment == e.Name && cell.Status == record.Timeout && cell.CPU < cell.Limit/10*9 && cell.Detail != "" {
			short++
		}
	}
	if short == 0 {
		return nil
	}
	return []string{fmt.Sprintf("Caution: %d of the timeouts had less CPU time than their limit, since the program stopped on wall time or sat idle; "+
		"runs.csv has their times. An idle machine, or a command without {timeout}, avoids the former.", short)}
}

// ConditionsNote names the settings and the machine of an experiment.
func ConditionsNote(run *Run, e record.Experiment) string {
	setting := func(solver record.Solver) string {
		if solver.Engine == "" {
			return ""
		}
		return fmt.Sprintf("%s engine, “%s” symmetry", solver.Engine, solver.Symmetry)
	}
	var text strings.Builder
	settings := distinct(e.Solvers, setting)
	for _, shared := range settings {
		if shared == "" {
			continue
		}
		who := "Solvers"
		if len(settings) > 1 {
			users := slices.DeleteFunc(slices.Clone(e.Solvers), func(solver record.Solver) bool { return setting(solver) != shared })
			who = strings.Join(distinct(users, run.Solvers.Label), ", ")
		}
		fmt.Fprintf(&text, "%s: %s. ", who, shared)
	}
	for _, solver := range e.Solvers {
		if programs := run.Solvers.programs(solver); len(programs) > 0 {
			fmt.Fprintf(&text, "%s: %s. ", run.Solvers.Label(solver), strings.Join(distinct(programs, describeProgram), ", or "))
		}
	}
	for _, start := range distinct(e.Graphs, func(plan record.GraphPlan) string { return startOf(run, plan) }) {
		if start != "" {
			fmt.Fprintf(&text, "A descent starts at k = %s on the graphs for which the suite says so. ", start)
		}
	}
	if e.Renumberings > 0 {
		fmt.Fprintf(&text, "Each cell is the solve with the median number of nodes among %d renumberings of its graph. ", e.Renumberings)
	}
	for _, name := range slices.Sorted(maps.Keys(e.NodeLimits)) {
		fmt.Fprintf(&text, "%s stops at %d nodes. ", name, e.NodeLimits[name])
	}
	if run.TieRuleNote() != "" && slices.ContainsFunc(settings, func(shared string) bool { return shared != "" }) {
		text.WriteString(run.TieRuleNote() + " ")
	}
	if e.Clock == record.Pentium {
		return text.String() + "The times and limits are modelled, on the paper's clock, and depend on no machine."
	}
	sessions := run.Manifest.Sessions()
	builds := distinct(sessions, func(run record.Session) string {
		return fmt.Sprintf("%s, %s, jobs: %s", run.Platform, run.GoVersion, jobs(run))
	})
	fmt.Fprintf(&text, "Machine: %s (%s).", machinesOf(run, e), strings.Join(builds, "; "))
	return strings.Join(append([]string{text.String()}, HostNotes(run)...), " ")
}

func startOf(run *Run, plan record.GraphPlan) string {
	if len(plan.K) == 0 || plan.K[0] != 0 {
		return ""
	}
	return BoundField(run.Graphs[plan.Graph].StartK)
}

// HostNotes is the mild warning: like machines can still differ in load, memory and cooling.
func HostNotes(run *Run) []string {
	const maxListed = 5
	hosts := run.hosts
	if len(hosts) < 2 {
		return nil
	}
	listed := strings.Join(hosts[:min(len(hosts), maxListed)], ", ")
	if len(hosts) > maxListed {
		listed += ", …"
	}
	return []string{fmt.Sprintf("Caution: the times come from %d hosts (%s), so small differences may be the machines'.", len(hosts), listed)}
}

func StandInNotes(run *Run, plans []record.GraphPlan) []string {
	if !slices.ContainsFunc(plans, func(plan record.GraphPlan) bool { return run.StandIn(plan.Graph) }) {
		return nil
	}
	return []string{run.standInNote}
}

func MissingNotes(run *Run) []string {
	notes := slices.Clone(run.Manifest.LeftOut)
	for _, missing := range run.Manifest.Missing {
		notes = append(notes, fmt.Sprintf("MISSING graph %s: %s. Remedy: %s.",
			missing.Name, strings.TrimSuffix(missing.Reason, "."), strings.TrimSuffix(missing.Remedy, ".")))
	}
	return notes
}

func jobs(run record.Session) string {
	if run.Slurm {
		return "Slurm"
	}
	return strconv.Itoa(run.Jobs)
}

const externalNote = "An external program's time is that of all its processes, so it includes starting up and reading " +
	"its input, which the other solvers' times do not."

// externalNotes qualifies a comparison that includes an external program.
func externalNotes(run *Run, solvers []record.Solver) []string {
	if slices.ContainsFunc(solvers, func(solver record.Solver) bool { return slices.ContainsFunc(run.Solvers.programs(solver), isExternal) }) {
		if slices.ContainsFunc(run.Manifest.Sessions(), func(s record.Session) bool { return strings.HasPrefix(s.Platform, "windows") }) {
			return []string{externalNote + " On Windows its time moves in steps of 15.6 ms, so times under 150 ms cannot be compared."}
		}
		return []string{externalNote}
	}
	return nil
}
