package report

import (
	"fmt"
	"time"

	"github.com/colorbench/colorbench/bench/internal/analysis"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// MissingTimes counts the planned cells that have no time to plot.
type MissingTimes struct{ failed, noVerdict, NotRun int }

func (g *MissingTimes) Count(c analysis.Cell) {
	if c.Status == "" {
		g.NotRun++
	} else if c.Status == record.NoVerdict {
		g.noVerdict++
	} else {
		g.failed++
	}
}

func (g MissingTimes) Notes() []string {
	if g == (MissingTimes{}) {
		return nil
	}
	note := fmt.Sprintf("Cells without a time: %d failed (crashed, memout or wrong), %d not run", g.failed, g.NotRun)
	if g.noVerdict > 0 {
		note += fmt.Sprintf(", %d ended without a verdict", g.noVerdict)
	}
	return []string{note + "."}
}

// A Tally counts an experiment's planned cells by how they ended.
type Tally struct {
	Planned, finished, timeouts, atNodeLimit int
	MissingTimes
	clock             record.Clock
	shortest, Longest time.Duration // of the timeouts' limits
}

func TallyOf(cells analysis.Cells, e record.Experiment) Tally {
	t := Tally{clock: e.Clock}
	for _, plan := range e.Graphs {
		for _, k := range plan.K {
			for _, solver := range e.Solvers {
				t.Planned++
				switch cell := cells[e.Key(plan.Graph, k, solver)]; {
				case cell.Status.Finished():
					t.finished++
				case cell.Status == record.Timeout:
					if t.timeouts == 0 || cell.Limit < t.shortest {
						t.shortest = cell.Limit
					}
					t.timeouts, t.Longest = t.timeouts+1, max(t.Longest, cell.Limit)
				case cell.Status == record.NodeLimit:
					t.atNodeLimit++
				default:
					t.Count(cell)
				}
			}
		}
	}
	return t
}

func (t Tally) limits() string {
	if t.timeouts == 0 {
		return ""
	} else if t.clock == record.Pentium {
		return SpanText(Seconds(t.shortest), Seconds(t.Longest)) + " modelled"
	}
	return SpanText(Seconds(t.shortest), Seconds(t.Longest))
}
