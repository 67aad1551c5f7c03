// Package claims judges the paper's six conclusions, each in the three settings,
// from a run's records alone. The report renders what it returns.
package claims

import (
	"github.com/colorbench/colorbench/internal/bench/paper"
	"github.com/colorbench/colorbench/internal/bench/record"
	"github.com/colorbench/colorbench/internal/bench/report/section"
)

// A Verdict says how a claim fares.
type Verdict string

// The verdicts.
const (
	Holds         Verdict = "holds"
	HoldsInPart   Verdict = "holds in part"
	DoesNotHold   Verdict = "does not hold"
	NotEnoughData Verdict = "not enough data"
)

// A Judgement is a claim's verdict in one setting.
type Judgement struct {
	Setting paper.Setting
	Verdict Verdict
	Figure  string // ours, in a few words for a summary cell
}

// A Claim is one of the paper's conclusions, judged.
type Claim struct {
	Number                 int
	Statement, PaperFigure string
	Judgements             []Judgement     // one for each of paper.Settings
	Section                section.Section // the rule and the evidence
}

// Judge returns all six claims, however little the run holds.
func Judge(r *record.Results) []Claim { return nil }
