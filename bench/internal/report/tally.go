package report

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// gaps counts the planned cells that have no time to plot.
type gaps struct{ failed, notRun int }

func (g *gaps) count(c record.Cell) {
	if c.Status == "" {
		g.notRun++
	} else {
		g.failed++
	}
}

func (g gaps) notes() []string {
	if g == (gaps{}) {
		return nil
	}
	return []string{fmt.Sprintf("Cells without a time: %d failed (crashed, memout or wrong), %d not run.", g.failed, g.notRun)}
}

// A tally counts an experiment's planned cells by how they ended.
type tally struct {
	planned, finished, timeouts int
	gaps
	shortest, longest time.Duration // of the timeouts' limits
}

func (s *study) tally(e record.Experiment) tally {
	var t tally
	for _, plan := range e.Graphs {
		for _, k := range plan.K {
			for _, solver := range e.Solvers {
				t.planned++
				switch cell := s.cells[e.Key(plan.Graph, k, solver)]; {
				case cell.Status.Finished():
					t.finished++
				case cell.Status == record.Timeout:
					if t.timeouts == 0 || cell.Limit < t.shortest {
						t.shortest = cell.Limit
					}
					t.timeouts, t.longest = t.timeouts+1, max(t.longest, cell.Limit)
				default:
					t.count(cell)
				}
			}
		}
	}
	return t
}

func (t tally) limits() string {
	if t.timeouts == 0 {
		return ""
	}
	return span(seconds(t.shortest), seconds(t.longest))
}

// coverage tells the reader of the verdicts how much of the plan they rest on.
func (s *study) coverage() string {
	var planned, notRun int
	var longest time.Duration
	for _, e := range s.Manifest.Experiments {
		t := s.tally(e)
		planned, notRun, longest = planned+t.planned, notRun+t.notRun, max(longest, t.longest)
	}
	text := fmt.Sprintf("Cells run: %d of %d planned.", planned-notRun, planned)
	if notRun > 0 {
		text = "This run is partial. " + text
	}
	if longest > 0 {
		text += fmt.Sprintf(" The longest limit that a timeout had is %s; the paper's was %s.", seconds(longest), seconds(paper.Limit))
	}
	return strings.Join(append([]string{text}, selectionNotes(s.Manifest.Sessions())...), " ")
}

// selectionNotes names each part of the cells that had a longer limit than any run gave to them all.
func selectionNotes(sessions []record.Session) (notes []string) {
	longest := map[string]float64{} // by selection; "" is every cell
	for _, run := range sessions {
		longest[run.Selection] = max(longest[run.Selection], run.TimeoutMS)
	}
	for _, selection := range slices.Sorted(maps.Keys(longest)) {
		if limit := longest[selection]; limit > longest[""] {
			notes = append(notes, fmt.Sprintf("A limit of %s s was given only to %s.", decimal(limit/1000), selection))
		}
	}
	if len(notes) > 0 && longest[""] > 0 {
		notes = append(notes, fmt.Sprintf("The others had at most %s s.", decimal(longest[""]/1000)))
	}
	return notes
}
