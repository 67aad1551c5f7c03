// Package claimsection words and draws what package claims finds: a sentence, a plot and a table for each claim.
package claimsection

import (
	"fmt"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// A Claim is a judged claim in words, a plot and a table.
type Claim struct {
	claims.Claim
	Statement string // what the paper says
	Finding   string // what the run found, in one sentence
	Section   section.Section
}

// All returns all six claims, however little the run holds.
func All(r *record.Results) (all []Claim) {
	for i, judged := range claims.Judge(r) {
		w := wordings[i]
		c := Claim{Claim: judged, Statement: w.statement, Finding: w.finding(judged)}
		c.Section = section.Section{
			ID: fmt.Sprint("claim-", c.Number), Title: fmt.Sprintf("Claim %d. %s", c.Number, c.Statement),
			Paragraphs: []string{strings.Join(append([]string{c.Finding}, bySize(judged)...), " ")},
			Plots:      effectPlot(judged), Details: []table.Table{effectTable(judged, w.caveat)}, Macros: macros(judged),
		}
		all = append(all, c)
	}
	return all
}

var numberWords = [...]string{"One", "Two", "Three", "Four", "Five", "Six"}

func macros(c claims.Claim) (all []section.Macro) {
	for _, j := range c.Judgements {
		var setting string
		for word := range strings.FieldsSeq(j.Setting.Name) {
			setting += strings.ToUpper(word[:1]) + word[1:]
		}
		all = append(all, section.Macro{Name: "Claim" + numberWords[c.Number-1] + setting, Value: string(j.Verdict)})
		if c.Number != 1 {
			continue
		}
		for i, name := range []string{"LookAheadOneMedian", "LookAheadFourMedian"} {
			value := "unknown"
			if j.Effects[i].Measured() {
				value = significant(j.Effects[i].Median, 3)
			}
			all = append(all, section.Macro{Name: name + setting, Value: value})
		}
	}
	return all
}
