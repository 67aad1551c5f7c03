package report

import (
	"fmt"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
)

// maxContradictions keeps one faulty solver from burying the table.
const maxContradictions = 10

func contradictionWarnings(contradictions []string) []string {
	var found []string
	if len(contradictions) > 0 {
		found = append(found, fmt.Sprintf("Do not use these results. Wrong or contradictory answers: %d.", len(contradictions)))
		found = append(found, contradictions[:min(len(contradictions), maxContradictions)]...)
		if more := len(contradictions) - maxContradictions; more > 0 {
			found = append(found, fmt.Sprintf("%d more are not listed.", more))
		}
	}
	return found
}

func mixedPrograms(programs []record.Program) []string {
	var found []string
	for _, name := range distinct(programs, func(p record.Program) string { return p.Name }) {
		builds := slices.DeleteFunc(slices.Clone(programs), func(p record.Program) bool { return p.Name != name })
		if len(builds) > 1 {
			found = append(found, fmt.Sprintf("The times and colours of %s are not comparable: they mix %d builds or commands of it.", name, len(builds)))
		}
	}
	return found
}

// FileNotes say what was odd about the graphs' files, at most so many times.
func FileNotes(run *Run, most int) (notes []string) {
	seen := map[string]bool{} // shuffled copies share their file's
	for _, g := range run.Manifest.Graphs {
		for _, warning := range g.Warnings {
			if !seen[warning] {
				seen[warning], notes = true, append(notes, "Reading "+warning+".")
			}
		}
	}
	if len(notes) > most {
		notes = append(notes[:most], fmt.Sprintf("%d more warnings about the graphs' files are in manifest.json.", len(notes)-most))
	}
	return notes
}

// WarnOn puts the run's warning on a figure, which may be published without the tables.
func WarnOn(run *Run, figure *chart.Figure) {
	if len(run.Warnings) > 0 {
		figure.Warning = "WARNING: " + run.Warnings[0] + " The tables have the details."
	}
}
