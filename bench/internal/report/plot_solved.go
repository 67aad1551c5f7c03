package report

import (
	"fmt"
	"math"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/chart"
)

// A race is the solvers of one setting or experiment on the problems that all of them have run.
type race struct {
	name     string
	solvers  []record.Solver
	problems [][]record.Cell // a cell for each solver
}

// races covers the graphs and k of Table 1's rows, an open row at its lowest k.
func (s *study) races() []race {
	var races []race
	for _, setting := range paper.Settings {
		e := s.experiment(paper.SweepRematch)
		if setting == paper.AsPublished {
			e = s.experiment(paper.Sweep)
		}
		r := race{name: setting.Name, solvers: slices.DeleteFunc(slices.Clone(e.Solvers), func(solver record.Solver) bool {
			return solver != setting.Solver(solver.Name)
		})}
		for _, row := range s.table1 {
			for k := row.K.From; k <= max(row.K.From, row.K.To); k++ {
				s.enter(&r, e, row.Graph, k)
			}
		}
		if len(r.problems) > 0 {
			races = append(races, r)
		}
	}
	return races
}

// enter adds a problem to the race if all its solvers have run it.
func (s *study) enter(r *race, e record.Experiment, graph string, k int) {
	var cells []record.Cell
	for _, solver := range r.solvers {
		if cell, run := s.cells[e.Key(graph, k, solver)]; run {
			cells = append(cells, cell)
		}
	}
	if len(cells) > 0 && len(cells) == len(r.solvers) {
		r.problems = append(r.problems, cells)
	}
}

const table1Problems = "A problem is a graph and a k of Table 1 that every variant has run; a row such as 65+ counts at its lowest k."

func cactusPlot(s *study) map[string]chart.Figure {
	return s.cactus("cactus", field{s.races(), "variant", table1Problems})
}

func profilePlot(s *study) map[string]chart.Figure {
	return s.profile("profile", field{s.races(), "variant", table1Problems})
}

// A field is the races of one figure, with the words for their entrants and their problems.
type field struct {
	races             []race
	entrant, problems string
}

// cactus counts the problems that each solver solves within a time.
func (s *study) cactus(name string, f field) map[string]chart.Figure {
	return s.solvedFigure(name, f, chart.Figure{
		Title: "Cactus plot: problems solved within a time",
		X:     chart.Axis{Label: "CPU time for each problem"},
	}, func([]record.Cell) (float64, bool) { return 1, true })
}

// profile is Dolan and Moré's performance profile, in counts.
func (s *study) profile(name string, f field) map[string]chart.Figure {
	return s.solvedFigure(name, f, chart.Figure{
		Title: "Performance profile: problems solved within a factor of the fastest " + f.entrant,
		X:     chart.Axis{Label: "CPU time, divided by the fastest " + f.entrant + "'s on the same problem", Scale: chart.Ratio},
		Notes: []string{"A problem is left out if its fastest time is unknown: no " + f.entrant + " finished, or one was stopped before the winner's time."},
	}, fastestTime)
}

// fastestTime is false if a solver that was stopped might have been the fastest.
func fastestTime(cells []record.Cell) (float64, bool) {
	finished, stopped := math.Inf(1), math.Inf(1)
	for _, cell := range cells {
		if r, _ := ourReading(cell); cell.Status.Finished() {
			finished = min(finished, r.ms)
		} else if cell.Status == record.Timeout {
			stopped = min(stopped, r.ms)
		}
	}
	return finished, finished <= stopped && !math.IsInf(finished, 1)
}

// solvedFigure gives a panel to each race. unit gives the milliseconds that
// a problem's times are divided by, or false to leave the problem out.
func (s *study) solvedFigure(name string, f field, figure chart.Figure, unit func([]record.Cell) (float64, bool)) map[string]chart.Figure {
	for _, r := range f.races {
		readings, counted := make([][]reading, len(r.solvers)), 0
		for _, cells := range r.problems {
			ms, known := unit(cells)
			if !known {
				continue
			}
			counted++
			for i, cell := range cells {
				if time, ok := ourReading(cell); ok {
					readings[i] = append(readings[i], reading{time.ms / ms, time.bound})
				}
			}
		}
		panel := chart.Panel{Title: fmt.Sprintf("%s (%d problems)", r.name, counted)}
		for i, solver := range r.solvers {
			panel.Series = append(panel.Series, chart.Series{Style: s.style(solver), Steps: true, Points: solvedCurve(readings[i])})
		}
		figure.Panels, figure.Legend = append(figure.Panels, panel), s.solverLegend(r.solvers)
	}
	if len(figure.Panels) == 0 {
		return nil
	}
	figure.Y, figure.Columns, figure.PanelHeight = chart.Axis{Label: "Problems solved", Scale: chart.Linear}, len(figure.Panels), 230
	figure.Legend = append(figure.Legend, chart.Entry{Text: "at least so many", Style: keyStyle, YBound: chart.AtLeast})
	figure.Notes = append(figure.Notes, f.problems+" Limits differ, so beyond a "+f.entrant+"'s earliest timeout its curve is only a "+
		"lower bound, and its markers are hollow. A failed run is never solved.")
	return map[string]chart.Figure{name: figure}
}

// solvedCurve counts the finished readings up to each value. Past the least
// timeout the count is a bound, since that run might have finished by then.
func solvedCurve(readings []reading) []chart.Point {
	var solved []float64
	horizon := math.Inf(1)
	for _, r := range readings {
		if r.bound == chart.AtLeast {
			horizon = min(horizon, r.ms)
		} else {
			solved = append(solved, r.ms)
		}
	}
	slices.Sort(solved)
	var points []chart.Point
	for i, x := range solved {
		if i+1 < len(solved) && solved[i+1] == x {
			continue
		}
		point := chart.Point{X: x, Y: float64(i + 1)}
		if x > horizon {
			point.YBound = chart.AtLeast
		}
		points = append(points, point)
	}
	return points
}
