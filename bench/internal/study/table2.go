package study

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/report"
)

const table2Title = "Table 2. Characteristics of the graphs"

func table2(s *study) report.Table {
	display := table.Table{
		Title: table2Title, LeftColumns: 1,
		Header: []string{"Graph", "Vertices", "Edges", "Min deg", "Avg deg", "Max deg", "Density %", "Chromatic", "Paper's", "Differs"},
	}
	data := table.Table{Header: report.Columns(`group graph stand_in vertices edges min_degree avg_degree max_degree density_percent
		chromatic_number chromatic_lower chromatic_upper paper_chromatic_number differs_from_paper`)}
	publishedRows := map[string]GraphRow{}
	for _, row := range Table2() {
		publishedRows[row.Graph] = row
	}
	var shown []record.GraphPlan
	for _, group := range []string{"benchmark", "random", "complete"} {
		first := len(shown)
		for _, g := range s.Manifest.Graphs {
			if g.Group != group {
				continue
			}
			published, bounds := publishedRows[g.Name], s.Bounds[g.Name]
			stats, differences := report.GraphStats(g), differingStats(g, published)
			if excludes(bounds, published.Chromatic) {
				differences = append(differences, fmt.Sprintf("chromatic: paper has %v", published.Chromatic))
			}
			texts := slices.Concat([]string{s.Label(g.Name)}, stats, []string{report.BoundsText(bounds), published.Chromatic.String()})
			display.Rows = append(display.Rows, table.Row{Section: len(shown) == first, Cells: append(table.Cells(texts...), differences)})
			fields := slices.Concat([]string{group, g.Name, strconv.FormatBool(g.StandIn)}, stats, chromaticFields(bounds, published.Chromatic))
			data.Rows = append(data.Rows, table.Row{Cells: append(table.Cells(fields...), differences)})
			shown = append(shown, record.GraphPlan{Graph: g.Name})
		}
	}
	display.Notes = slices.Concat([]string{
		"Sizes, degrees and density are computed from the graphs.", report.ChromaticNote + provedByReferee(s, shown),
		"Paper's: its chromatic number; X is not found in 10 minutes, and illegible is unreadable in the scan. Differs: " +
			"every legible cell of the paper's row that disagrees with ours, or lies outside our bounds.",
	}, report.StandInNotes(s.Run, shown))
	return report.Table{Display: display, Data: data}
}

// differingStats lists the statistics that the paper has otherwise.
func differingStats(g record.Graph, published GraphRow) (differences table.Cell) {
	const rounding = 0.005 + 1e-9 // the paper prints two decimals
	for _, stat := range []struct {
		name      string
		value     float64
		published Number
	}{
		{"vertices", float64(g.Vertices), published.Vertices},
		{"edges", float64(g.Edges), published.Edges},
		{"min deg", float64(g.MinDegree), published.MinDegree},
		{"avg deg", g.AvgDegree, published.AvgDegree},
		{"max deg", float64(g.MaxDegree), published.MaxDegree},
		{"density", 100 * g.Density, published.DensityPercent},
	} {
		if stat.published.Kind == Measured && math.Abs(stat.value-stat.published.Value) > rounding {
			differences = append(differences, fmt.Sprintf("%s: paper has %v", stat.name, stat.published))
		}
	}
	return differences
}

func excludes(b record.Bounds, chromatic Number) bool {
	n := int(chromatic.Value)
	return chromatic.Kind == Measured && (n < b.Lower || b.Upper > 0 && n > b.Upper)
}

// chromaticFields gives the number if proved, its bounds, and the paper's.
func chromaticFields(b record.Bounds, published Number) []string {
	return append(report.ProvedFields(b), numberField(published))
}
