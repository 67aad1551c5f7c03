package paper

import (
	"slices"

	"github.com/colorbench/colorbench/bench/internal/record"
)

// Suite is the name of the paper's suite in a result folder.
const Suite = "paper"

// The names of the paper's own experiments.
const (
	Sweep   = "sweep"
	Planar  = "planar"
	Optimal = "optimal"
)

// The names of the experiments that test its conclusions.
const (
	Seeded            = "seeded"
	SweepRematch      = "sweep-rematch"
	PlanarRematch     = "planar-rematch"
	OptimalRematch    = "optimal-rematch"
	Density           = "density"
	Unfinished        = "unfinished"
	UnfinishedOptimal = "unfinished-optimal"
)

// The names of the experiments of the modern solver, which referees the others.
const (
	Today        = "today"
	TodayOptimal = "today-optimal"
)

// Referee is the solver of those.
var Referee = record.Solver{Name: "exact"}

// A Setting is one of the ways in which the paper's conclusions are judged.
type Setting struct{ Name, Engine, Symmetry string }

// The settings.
var (
	AsPublished     = Setting{"as published", "classic", "paper"}
	EqualTerms      = Setting{"on equal terms", "classic", "full"}
	WellImplemented = Setting{"well implemented", "tuned", "full"}
	Settings        = []Setting{AsPublished, EqualTerms, WellImplemented}
)

// Solver returns the named solver under the setting.
func (s Setting) Solver(name string) record.Solver {
	return record.Solver{Name: name, Engine: s.Engine, Symmetry: s.Symmetry}
}

// FinishedCells returns a test for the cells that Table 1 or 3 shows as finished, so with anything but an X.
func FinishedCells() func(record.Key) bool {
	table1, table3 := Table1(), Table3()
	finished := func(t Time) bool { return t.Kind == Measured || t.Kind == Illegible }
	return func(key record.Key) bool {
		switch key.Experiment {
		case Sweep:
			return slices.ContainsFunc(table1, func(row ColoringRow) bool {
				return row.Graph == key.Graph && row.K.Contains(key.K) && finished(row.Times[key.Solver])
			})
		case Optimal:
			return slices.ContainsFunc(table3, func(row OptimalRow) bool { return row.Graph == key.Graph && finished(row.Times[key.Solver]) })
		}
		return false
	}
}
