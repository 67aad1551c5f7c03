// Package claimsection words and draws what package claims finds: a section of the paper's report for each claim.
package claimsection

import (
	"fmt"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/section"
)

// A Claim is a judged claim in words, tables and plots.
type Claim struct {
	Number                 int
	Statement, PaperFigure string
	Judgements             []Judgement     // one for each of paper.Settings
	Section                section.Section // the rule and the evidence
}

// A Judgement is a verdict with our figure, in a few words for a summary cell.
type Judgement struct {
	Setting paper.Setting
	Verdict claims.Verdict
	Narrow  bool
	Figure  string
}

func withFigure(j claims.Judgement, figure string) Judgement {
	return Judgement{j.Setting, j.Verdict, j.Narrow, figure}
}

// wordings has a function for each claim, in the paper's order.
var wordings = []func(claims.Study, claims.Claim) Claim{wordLookAhead, wordPlanarAtOnce, wordDensity, wordTwoKeys, wordOptimal, wordSeeded}

// All returns all six claims, however little the run holds.
func All(r *record.Results) []Claim {
	s := claims.NewStudy(r)
	worded := make([]Claim, len(wordings))
	for i, judged := range s.Judge() {
		worded[i] = wordings[i](s, judged)
		c := &worded[i]
		c.Number = judged.Number
		c.Section.ID = fmt.Sprintf("claim-%d", c.Number)
		c.Section.Title = fmt.Sprintf("Claim %d: %s", c.Number, c.Section.Title)
		var findings []string
		for j := range c.Judgements {
			judgement := &c.Judgements[j]
			if s.Contradictory {
				judgement.Figure = "the run contradicts itself"
			}
			findings = append(findings, fmt.Sprintf("Verdict %s: %s (%s).", judgement.Setting.Name, judgement.Verdict, judgement.Figure))
			c.Section.Macros = append(c.Section.Macros, section.Macro{
				Name: "Claim" + numberWords[i] + camel(judgement.Setting.Name), Value: string(judgement.Verdict),
			})
		}
		opening := []string{c.Statement + " The paper: " + c.PaperFigure + ".", strings.Join(findings, " ")}
		c.Section.Paragraphs = append(opening, c.Section.Paragraphs...)
		if s.Contradictory {
			c.Section.Tables, c.Section.Details = nil, nil
		}
	}
	return worded
}

var numberWords = [...]string{"One", "Two", "Three", "Four", "Five", "Six"}
