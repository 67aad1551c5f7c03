// Package claims judges the paper's six conclusions, each in the three settings,
// from a run's records alone. The report renders what it returns.
package claims

import (
	"fmt"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/section"
)

// A Verdict says how a claim fares.
type Verdict string

// The verdicts.
const (
	Holds         Verdict = "holds"
	HoldsInPart   Verdict = "holds in part"
	DoesNotHold   Verdict = "does not hold"
	NotEnoughData Verdict = "not enough data"
	Withdrawn     Verdict = "withdrawn" // the run's tie rule decided it, and that was not the paper's
)

// A Judgement is a claim's verdict in one setting.
type Judgement struct {
	Setting paper.Setting
	Verdict Verdict
	Figure  string // ours, in a few words for a summary cell
	Narrow  bool   // one pair could change the verdict
}

// A Claim is one of the paper's conclusions, judged.
type Claim struct {
	Number                 int
	Statement, PaperFigure string
	Judgements             []Judgement     // one for each of paper.Settings
	Section                section.Section // the rule and the evidence
}

// Judge returns all six claims, however little the run holds.
func Judge(r *record.Results) []Claim {
	contradictory := len(r.Contradictions()) > 0
	s := study{Manifest: r.Manifest, earlierTieRule: r.HasEarlierRule()}
	if !contradictory {
		s.cells = record.Summarize(r.Rows)
	}
	claims := []Claim{lookAhead(s), planarAtOnce(s), density(s), twoKeys(s), optimal(s), seeded(s)}
	for i := range claims {
		c := &claims[i]
		c.Number = i + 1
		c.Section.ID = fmt.Sprintf("claim-%d", c.Number)
		c.Section.Title = fmt.Sprintf("Claim %d: %s", c.Number, c.Section.Title)
		var findings []string
		for j := range c.Judgements {
			judgement := &c.Judgements[j]
			if contradictory {
				judgement.Figure = "the run contradicts itself"
			}
			findings = append(findings, fmt.Sprintf("Verdict %s: %s (%s).", judgement.Setting.Name, judgement.Verdict, judgement.Figure))
			c.Section.Macros = append(c.Section.Macros, section.Macro{
				Name: "Claim" + numberWords[i] + camel(judgement.Setting.Name), Value: string(judgement.Verdict),
			})
		}
		opening := []string{c.Statement + " The paper: " + c.PaperFigure + ".", strings.Join(findings, " ")}
		c.Section.Paragraphs = append(opening, c.Section.Paragraphs...)
		if contradictory {
			c.Section.Tables, c.Section.Details = nil, nil
		}
	}
	return claims
}

var numberWords = [...]string{"One", "Two", "Three", "Four", "Five", "Six"}

// combine gives a claim's verdict from those of its parts. A part that lacks
// data leaves it open, unless the others already disagree.
func combine(parts []Verdict) Verdict {
	seen := map[Verdict]bool{}
	for _, v := range parts {
		seen[v] = true
	}
	switch {
	case seen[Holds] && seen[DoesNotHold]:
		return HoldsInPart
	case seen[NotEnoughData]:
		return NotEnoughData
	case seen[Holds]:
		return Holds
	default:
		return DoesNotHold
	}
}
