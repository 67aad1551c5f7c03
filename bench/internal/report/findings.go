package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/agreement"
	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/render/page"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// findings is everything that the page shows, in its order.
func (s *study) findings(tables map[string]table.Table, model []section.Section) page.Page {
	judged := claims.Judge(s.Results)
	p := page.Page{
		Title:    "Do the paper's conclusions hold?",
		Lead:     "Jánošíková and Stasinka's 2002 study of constraint programming for graph colouring, measured again.",
		Warnings: slices.Concat(s.warnings, earlierRuleWarnings(s.Results), s.missingNotes()),
		Summary:  s.verdictTable(judged),
	}
	p.Sections = []section.Section{{
		ID: "tables", Title: "The paper's tables",
		Tables:  []table.Table{tables["table1"], tables["table2"], tables["table3"]},
		Details: []table.Table{tables["sweep-other"], tables["planar"]},
	}}
	for _, claim := range judged {
		p.SummaryLinks, p.Sections = append(p.SummaryLinks, claim.Section.ID), append(p.Sections, claim.Section)
	}
	p.Sections = slices.Concat(p.Sections, model, agreement.Sections(s.Results))
	if len(s.refereed) > 0 {
		p.Sections = append(p.Sections, s.refereeSection())
	}
	if plots := s.plots(); len(plots) > 0 {
		p.Sections = append(p.Sections, section.Section{ID: "plots", Title: "Plots", Plots: plots})
	}
	p.Sections = append(p.Sections, s.method())
	return s.completed(p)
}

// completed gives the page its filter's names, and its plots the run's warning.
func (s *study) completed(p page.Page) page.Page {
	for _, part := range p.Sections {
		for i := range part.Plots {
			s.warnOn(&part.Plots[i].Figure)
		}
	}
	for _, g := range s.Manifest.Graphs {
		p.Graphs = append(p.Graphs, g.Name)
	}
	for _, e := range s.Manifest.Experiments {
		p.Solvers = append(p.Solvers, distinct(e.Solvers, s.solverLabel)...)
	}
	return p
}

var verdictMarks = map[claims.Verdict]table.Mark{
	claims.Holds:         {Text: "✓", Shade: table.Good},
	claims.HoldsInPart:   {Text: "~", Shade: table.Mixed},
	claims.DoesNotHold:   {Text: "✗", Shade: table.Bad},
	claims.Withdrawn:     {Text: "–", Shade: table.Uncertain},
	claims.NotEnoughData: {Text: "?", Shade: table.Uncertain},
}

// verdictTable has a row for each claim and a column for each setting.
func (s *study) verdictTable(judged []claims.Claim) table.Table {
	t := table.Table{Title: "Verdicts on the paper's claims", Header: []string{"Claim"}, LeftColumns: 1 + len(paper.Settings)}
	var meanings []string
	for _, setting := range paper.Settings {
		t.Header = append(t.Header, setting.Name)
		meanings = append(meanings, fmt.Sprintf("“%s” is the %s engine with %s symmetry", setting.Name, setting.Engine, setting.Symmetry))
	}
	t.Notes = []string{"The settings: " + strings.Join(meanings, "; ") + ".",
		"For, against and open sort the parts of a claim. A fraction is the pairs of solves that went as claimed; a part needs over half.",
		s.coverage()}
	t.Notes = append(t.Notes, s.hostNotes()...)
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
