package paper

import "github.com/colorbench/colorbench/internal/bench/record"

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
