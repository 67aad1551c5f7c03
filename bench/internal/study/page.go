package study

import (
	"slices"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/render/page"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/report"
)

const citationNote = "The paper: " + Citation + "."

// paperPage is everything that the page shows, in its order. tables has those of paperTables, by name.
func paperPage(s *study, tables map[string]table.Table) page.Page {
	filled := func(all ...table.Table) []table.Table {
		return where(all, func(t table.Table) bool { return len(t.Rows) > 0 })
	}
	table2 := tables["table2"]
	table2.Title = ""
	_, claimMacros := claims(s)
	referee, refereeTables, refereeMacros := refereeing(s)
	picture := findingsPlot(s)
	if picture != nil {
		report.WarnOn(s.Showing(s.behindFindings()...), &picture.Figure)
	}
	return report.CompletePage(s.Showing(), page.Page{
		Title: "Constraint programming for graph colouring (Jánošíková and Stasinka, 2002), measured again",
		Lead:  strings.Join(s.say("lead"), " "), Warnings: allWarnings(s, s.Run), Summary: tables["findings"], Picture: picture,
		Sections: []page.Section{
			{ID: "table-1", Title: table1Title, Switches: []page.Switch{table1Views(s)}},
			{ID: "table-2", Title: table2Title, Tables: []table.Table{table2}},
			{ID: "table-3", Title: table3Title, Switches: []page.Switch{table3Views(s)}},
			{
				ID: "model", Title: "Our times and the model's, against the paper's", Headline: agreementHeadline(s.model),
				Paragraphs: slices.Concat(s.say("speed"), s.say("unexplained")),
				Plots:      comparisonPlots(s), Tables: filled(tables["agreement"]),
				Details: filled(missesTable(s.model), tables[modelName], tables["table3-model"], fitTable(s.model), backtrackingTable(s.model)),
				Macros:  slices.Concat(modelMacros(s), s.measured1.macros("TableOne"), s.measured3.macros("TableThree")),
			},
			{
				ID: "sweep", Title: "Every graph at every k", Paragraphs: append(s.say("reach"), referee...),
				Plots: sweepPlots(s), Tables: filled(reachTable(s), tables["unsettled"]),
				Details: filled(append([]table.Table{tables["sweep"], tables["sweep-other"], tables["planar"], tables["optimal-other"], timeoutsTable(s.model)}, refereeTables...)...),
				Macros:  refereeMacros,
			},
			{ID: "behind", Title: "Behind the findings", Paragraphs: s.say("behind"), Tables: []table.Table{reproducedTable(s), todayTable(s)}, Macros: claimMacros},
			{
				ID: "method", Title: "Method and caveats",
				Paragraphs: slices.Concat(s.say("caveats"), report.CellMethod(s.Run),
					[]string{coverageNote(s), "Every figure of ours is computed from runs.csv and manifest.json. " + citationNote}),
				Tables: append([]table.Table{report.ExperimentsTable(s.Run), report.SessionsTable(s.Run)}, report.MachineTables(s.Run)...),
			},
		},
	})
}

// macroWarnings also covers the tuned engine's speed-ups. They are CPU times of rows on the paper's clock, which no other warning looks at.
func macroWarnings(s *study) []string {
	warnings := allWarnings(s, s.Showing(s.behindMacros()...))
	for _, t := range []measuredTable{s.measured1, s.measured3} {
		if t.Classic.Cells > 0 && t.Tuned.Cells > 0 && t.Classic.CPU != t.Tuned.CPU {
			return append(warnings, "The speed-ups of the two engines are not comparable: the classic one's is from "+t.Classic.CPU+", and the tuned one's from "+t.Tuned.CPU+".")
		}
	}
	return warnings
}

// allWarnings adds what a whole report warns of to the warnings on the times that are shown.
func allWarnings(s *study, shown *report.Run) []string {
	warnings, onFindings := slices.Clone(shown.Warnings), s.warningsOn("findings")
	for i, warning := range warnings {
		if !slices.Contains(onFindings, warning) { // it stands right above them, so it would seem to be theirs
			warnings[i] += " The nine findings do not mix CPUs."
		}
	}
	if s.TieRuleNote() != "" {
		warnings = append(warnings, s.TieRuleNote()+" Rows made under it (result format 1) have no counts of work, "+
			"which the paper's clock needs, and predate the experiments that the findings rest on. A run into a new folder gives all these.")
	}
	return append(warnings, report.MissingNotes(s.Run)...)
}
