package paperreport

import (
	"fmt"
	"slices"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/paper/paperreport/agreementsection"
	"github.com/colorbench/colorbench/bench/internal/paper/paperreport/claimsection"
	"github.com/colorbench/colorbench/bench/internal/render/page"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/report"
)

// findingsPage is everything that the page shows, in its order.
func findingsPage(s *study, tables map[string]table.Table, model []section.Section) page.Page {
	judged := claimsection.All(s.Results)
	p := page.Page{
		Title:    "Do the paper's conclusions hold?",
		Lead:     "Jánošíková and Stasinka's 2002 study of constraint programming for graph colouring, measured again.",
		Warnings: slices.Concat(s.Warnings, earlierRuleWarnings(s.Results), report.MissingNotes(s.Run)),
		Summary:  verdictTable(s, judged),
	}
	p.Sections = []section.Section{{
		ID: "tables", Title: "The paper's tables",
		Tables:  []table.Table{tables["table1"], tables["table2"], tables["table3"]},
		Details: []table.Table{tables["sweep-other"], tables["planar"]},
	}}
	for _, claim := range judged {
		p.SummaryLinks, p.Sections = append(p.SummaryLinks, claim.Section.ID), append(p.Sections, claim.Section)
	}
	p.Sections = slices.Concat(p.Sections, model, agreementsection.Sections(s.Results))
	if len(s.refereed) > 0 {
		p.Sections = append(p.Sections, refereeSection(s))
	}
	if plots := drawPlots(s); len(plots) > 0 {
		p.Sections = append(p.Sections, section.Section{ID: "plots", Title: "Plots", Plots: plots})
	}
	p.Sections = append(p.Sections, methodSection(s))
	return report.CompletePage(s.Run, p)
}

var verdictMarks = map[claims.Verdict]table.Mark{
	claims.Holds:         {Text: "✓", Shade: table.Good},
	claims.HoldsInPart:   {Text: "~", Shade: table.Mixed},
	claims.DoesNotHold:   {Text: "✗", Shade: table.Bad},
	claims.Withdrawn:     {Text: "–", Shade: table.Uncertain},
	claims.NotEnoughData: {Text: "?", Shade: table.Uncertain},
}

// verdictTable has a row for each claim and a column for each setting.
func verdictTable(s *study, judged []claimsection.Claim) table.Table {
	t := table.Table{Title: "Verdicts on the paper's claims", Header: []string{"Claim"}, LeftColumns: 1 + len(paper.Settings)}
	var meanings []string
	for _, setting := range paper.Settings {
		t.Header = append(t.Header, setting.Name)
		meanings = append(meanings, fmt.Sprintf("“%s” is the %s engine with %s symmetry", setting.Name, setting.Engine, setting.Symmetry))
	}
	t.Notes = []string{"The settings: " + strings.Join(meanings, "; ") + ".",
		"For, against and open sort the parts of a claim. A fraction is the pairs of solves that went as claimed; a part needs over half.",
		coverageNote(s)}
	t.Notes = append(t.Notes, report.HostNotes(s.Run)...)
	for _, claim := range judged {
		row := table.Row{Section: true, Marks: map[int]table.Mark{}, Cells: []table.Cell{
			{fmt.Sprintf("%d. %s", claim.Number, claim.Statement), "Paper: " + claim.PaperFigure},
		}}
		for _, judgement := range claim.Judgements {
			row.Marks[len(row.Cells)] = verdictMarks[judgement.Verdict]
			row.Cells = append(row.Cells, table.Cell{fmt.Sprint(judgement.Verdict), judgement.Figure})
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}
