package study

import (
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/report"
)

// reachTable has the graphs on which either side leaves a search unfinished.
func reachTable(s *study) table.Table {
	reach, count := s.model.Reach, strconv.Itoa
	limit := report.Seconds(reach.Limit)
	t := table.Table{
		Title: "What " + limit + " of CPU time settle that the Pentium II's 10 minutes (modelled) do not", LeftColumns: 1,
		Header: []string{"Graph", "Searches too long for the Pentium II", "Finished here", "Timed out at " + limit, "Skipped",
			"Bounds that the Pentium II proves", "Bounds that the same searches prove here"},
		Warnings: s.Showing(s.experiment(Sweep), s.experiment(Planar), s.experiment(Optimal)).Warnings,
		Notes: []string{
			"Each search that is too long for the Pentium II is counted in one of the next three columns, by how it ended here. The searches are those of the paper's own experiments, on the classic engine. A graph is left out if both sides finish all its searches.",
			"The last two columns are what each side's finished searches prove of the chromatic number, with all the paper's solvers together: 10–65 means at least 10 and at most 65. The modern solver, exact, has no part in them.",
		},
	}
	counts := func(label string, g GraphReach) []string {
		return []string{label, count(g.TooLong()), count(g.Finished), count(g.TimedOut), count(g.Skipped)}
	}
	for _, g := range where(reach.Graphs, func(g GraphReach) bool { return g.TooLong()+g.Lost > 0 }) {
		t.Rows = append(t.Rows, table.Row{Cells: table.Cells(append(counts(s.Label(g.Graph), g), report.BoundsText(g.Pentium), report.BoundsText(g.Here))...)})
	}
	if len(t.Rows) > 0 {
		t.Rows = append(t.Rows, table.Row{Section: true, Cells: table.Cells(append(counts("All", reach.Total()), "", "")...)})
	}
	return t
}
