package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

const (
	paperTimeNote = "The paper's times are milliseconds on a " + paper.Machine + ". Its 0 is under one clock tick of " +
		"about 55 ms, X is stopped after 10 minutes, and illegible is unreadable in the scan."
	standInNote = "A stand-in replaces a graph that the paper never published: the paper's figures are for its own graph."
)

func cpuModels(origins []record.Origin) []string {
	return distinct(origins, func(o record.Origin) string { return o.CPUModel })
}

func distinct[T any](items []T, text func(T) string) []string {
	var texts []string
	for _, item := range items {
		if t := text(item); !slices.Contains(texts, t) {
			texts = append(texts, t)
		}
	}
	return texts
}

// timeNotes explain our cells in a table of times.
func (s *study) timeNotes(e record.Experiment) []string {
	if len(e.Graphs) == 0 {
		return []string{"This run has no graph for this table."}
	}
	return []string{
		"Our times are CPU milliseconds of the solve, the median where it was repeated. A cell such as “>1 s” is a " +
			"timeout with the limit, in seconds, that it really had. Crashed, memout and WRONG are failures.",
		s.repeatNote(e),
		s.conditions(e),
	}
}

// conditions names the settings and the machine of an experiment.
func (s *study) conditions(e record.Experiment) string {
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
			who = strings.Join(distinct(users, s.solverLabel), ", ")
		}
		fmt.Fprintf(&text, "%s: %s. ", who, shared)
	}
	for _, solver := range e.Solvers {
		if programs := s.programs(solver); len(programs) > 0 {
			fmt.Fprintf(&text, "%s: %s. ", s.solverLabel(solver), strings.Join(distinct(programs, describeProgram), ", or "))
		}
	}
	if s.HasEarlierRule() && slices.ContainsFunc(settings, func(shared string) bool { return shared != "" }) {
		text.WriteString(earlierRuleNote(s.Results) + " ")
	}
	models := cpuModels(s.origins)
	if len(models) == 0 {
		models = []string{s.Manifest.CPUModel}
	}
	sessions := s.Manifest.Sessions()
	builds := distinct(sessions, func(run record.Session) string {
		return fmt.Sprintf("%s, %s, jobs: %s", run.Platform, run.GoVersion, jobs(run))
	})
	fmt.Fprintf(&text, "Machine: %s (%s).", strings.Join(models, "; "), strings.Join(builds, "; "))
	return strings.Join(append([]string{text.String()}, s.hostNotes()...), " ")
}

// hostNotes is the mild warning: like machines can still differ in load, memory and cooling.
func (s *study) hostNotes() []string {
	const maxListed = 5
	hosts := distinct(s.origins, func(o record.Origin) string { return o.Host })
	if len(hosts) < 2 {
		return nil
	}
	slices.Sort(hosts)
	listed := strings.Join(hosts[:min(len(hosts), maxListed)], ", ")
	if len(hosts) > maxListed {
		listed += ", …"
	}
	return []string{fmt.Sprintf("Caution: the times come from %d hosts (%s), so small differences may be the machines'.", len(hosts), listed)}
}

func (s *study) standInNotes(plans []record.GraphPlan) []string {
	switch {
	case !slices.ContainsFunc(plans, func(plan record.GraphPlan) bool { return s.standIn(plan.Graph) }):
		return nil
	case s.Manifest.Suite == paper.Suite:
		return []string{standInNote}
	default:
		return []string{"A stand-in is a generated graph under the name of one that was never published."}
	}
}

// closingNotes end every table.
func (s *study) closingNotes() []string {
	return append(s.missingNotes(), "The paper: "+paper.Citation+".")
}

func (s *study) missingNotes() []string {
	var notes []string
	for _, missing := range s.Manifest.Missing {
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
