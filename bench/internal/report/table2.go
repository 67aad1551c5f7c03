package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

const chromaticNote = "The chromatic number is what this run proved, in any of its experiments. Where it proved only " +
	"bounds they are shown, as in 10–65, ≥10 or ≤65; ? is no bound."

func table2(s *study) sheet {
	display := table.Table{
		Title: "Table 2. Characteristics of the graphs", Warnings: s.warnings, LeftColumns: 1,
		Header: []string{"Graph", "Vertices", "Edges", "Min deg", "Avg deg", "Max deg", "Density %", "Chromatic", "Paper's", "Differs"},
	}
	data := table.Table{Header: columns(`group graph stand_in vertices edges min_degree avg_degree max_degree density_percent
		chromatic_number chromatic_lower chromatic_upper paper_chromatic_number differs_from_paper`)}
	publishedRows := map[string]paper.GraphRow{}
	for _, row := range paper.Table2() {
		publishedRows[row.Graph] = row
	}
	var shown []record.GraphPlan
	for _, group := range []string{"benchmark", "random", "complete"} {
		first := len(shown)
		for _, g := range s.Manifest.Graphs {
			if g.Group != group {
				continue
			}
			published, bounds := publishedRows[g.Name], s.bounds[g.Name]
			stats, differences := compareStats(g, published)
			if excludes(bounds, published.Chromatic) {
				differences = append(differences, fmt.Sprintf("chromatic: paper has %v", published.Chromatic))
			}
			texts := slices.Concat([]string{s.label(g.Name)}, stats, []string{boundsText(bounds), published.Chromatic.String()})
			display.Rows = append(display.Rows, table.Row{Section: len(shown) == first, Cells: append(table.Cells(texts...), differences)})
			fields := slices.Concat([]string{group, g.Name, strconv.FormatBool(g.StandIn)}, stats, chromaticFields(bounds, published.Chromatic))
			data.Rows = append(data.Rows, table.Row{Cells: append(table.Cells(fields...), differences)})
			shown = append(shown, record.GraphPlan{Graph: g.Name})
		}
	}
	display.Notes = slices.Concat([]string{
		"Sizes, degrees and density are computed from the graphs.", chromaticNote + s.provedByReferee(shown),
		"Paper's: its chromatic number; X is not found in 10 minutes, and illegible is unreadable in the scan. Differs: " +
			"every legible cell of the paper's row that disagrees with ours, or lies outside our bounds.",
	}, s.standInNotes(shown), s.closingNotes())
	return sheet{display, data}
}

// compareStats formats a graph's statistics and lists those that the paper has otherwise.
func compareStats(g record.Graph, published paper.GraphRow) (texts []string, differences table.Cell) {
	const rounding = 0.005 + 1e-9 // the paper prints two decimals
	for _, stat := range []struct {
		name      string
		value     float64
		decimals  int
		published paper.Number
	}{
		{"vertices", float64(g.Vertices), 0, published.Vertices},
		{"edges", float64(g.Edges), 0, published.Edges},
		{"min deg", float64(g.MinDegree), 0, published.MinDegree},
		{"avg deg", g.AvgDegree, 2, published.AvgDegree},
		{"max deg", float64(g.MaxDegree), 0, published.MaxDegree},
		{"density", 100 * g.Density, 2, published.DensityPercent},
	} {
		texts = append(texts, strconv.FormatFloat(stat.value, 'f', stat.decimals, 64))
		if stat.published.Kind == paper.Measured && math.Abs(stat.value-stat.published.Value) > rounding {
			differences = append(differences, fmt.Sprintf("%s: paper has %v", stat.name, stat.published))
		}
	}
	return texts, differences
}

func excludes(b record.Bounds, chromatic paper.Number) bool {
	n := int(chromatic.Value)
	return chromatic.Kind == paper.Measured && (n < b.Lower || b.Upper > 0 && n > b.Upper)
}

// chromaticFields gives the number if proved, its bounds, and the paper's.
func chromaticFields(b record.Bounds, published paper.Number) []string {
	return append(provedFields(b), numberField(published))
}

func provedFields(b record.Bounds) []string {
	proved := ""
	if b.Proved() {
		proved = strconv.Itoa(b.Upper)
	}
	return []string{proved, boundField(b.Lower), boundField(b.Upper)}
}
