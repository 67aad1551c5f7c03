package study

import (
	"slices"

	"github.com/colorbench/colorbench/bench/internal/analysis"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/report"
)

// A study is a run of the paper's suite, with the published Table 1 to set beside it.
type study struct {
	*report.Run
	table1               []ColoringRow
	refereed             map[string]record.Bounds // what the modern solver alone proved of each graph
	model                Model
	findings, extensions []Finding
	measured1, measured3 measuredTable
}

const (
	paperTimeNote = "The paper's times are milliseconds on a " + Machine + ". Its 0 is under one clock tick of " +
		"about 55 ms, X is stopped after 10 minutes, and ? or illegible is unreadable in the scan."
	standInNote = "A stand-in replaces a graph that the paper never published: the paper's figures are for its own graph."
)

func newStudy(index *analysis.Index) *study {
	// Every table and panel names its setting, so a solver's name is label enough.
	run := report.NewRun(index, report.Wording{PlainLabels: true, StandInNote: standInNote})
	s := &study{Run: run, table1: Table1(), refereed: refereeBounds(index.Cells), model: Fit(index)}
	s.findings, s.extensions = Judge(index, s.model)
	s.measured1, s.measured3 = measureTable(run, Sweep), measureTable(run, Optimal)
	return s
}

func (s *study) countsWork() bool {
	return s.Manifest.HasClock(record.Pentium) || slices.ContainsFunc(s.Rows, func(row record.Row) bool { return row.Work > 0 })
}

// modelledOnly reports a run on the paper's clock alone, whose tables then stand in for the measured ones.
func (s *study) modelledOnly() bool { return s.experiment(Sweep).Clock == record.Pentium }

// experiment returns the named plan, or else its twin on the paper's clock. It is empty if the run has neither.
func (s *study) experiment(name string) record.Experiment {
	for _, wanted := range []string{name, name + OnItsClock} {
		for _, e := range s.Manifest.Experiments {
			if e.Name == wanted {
				return e
			}
		}
	}
	return record.Experiment{Name: name}
}

// published returns the row of Table 1 that covers a cell, or nil.
func (s *study) published(graph string, k int) *ColoringRow {
	for i, row := range s.table1 {
		if row.Graph == graph && row.K.Contains(k) {
			return &s.table1[i]
		}
	}
	return nil
}

// timeAtOneK is what a published cell says of the time at any one k of its row: a range gives only its top.
func timeAtOneK(t PrintedTime) analysis.Interval {
	if t.Min != t.Max {
		return analysis.AtMost(t.Longest().High)
	}
	return t.Longest()
}
