// Package page is the last step for a whole report: a summary and a list of
// sections, rendered as one self-contained HTML file, as Markdown, and as LaTeX
// macros. It knows nothing of the paper, and keeps every string plain text.
package page

import (
	"github.com/colorbench/colorbench/bench/internal/render/section"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// A Page is a report. Its first screen ends with the sections' headlines.
type Page struct {
	Title, Lead string
	Warnings    []string
	Summary     table.Table
	// SummaryLinks gives, for each row of Summary, the ID of the section that explains it.
	SummaryLinks []string
	Sections     []section.Section
	// Graphs and Solvers are the names that the filter looks for in cells, headers and plots' titles.
	Graphs, Solvers []string
}
