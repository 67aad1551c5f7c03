// Package table is the last step for the report's tables: a model that knows
// nothing of graphs, and its renderers to text, Markdown, LaTeX and CSV. Every
// string in the model is plain text, and each renderer keeps it so.
package table

import (
	"strings"
	"unicode"
)

// A Table is a titled grid with notes.
type Table struct {
	Title       string
	Warnings    []string // shown loudly, above the grid
	Header      []string
	LeftColumns int // so many columns hold words and align left; the rest align right
	Rows        []Row
	Notes       []string
}

// A Row has one cell for each column.
type Row struct {
	Cells     []Cell
	Section   bool // a rule goes above it
	Reference bool // quoted figures that belong to the row above: in italics, and on the same page
}

// A Cell is lines of text.
type Cell []string

// Cells makes a one-line cell of each text.
func Cells(texts ...string) []Cell {
	cells := make([]Cell, len(texts))
	for i, text := range texts {
		cells[i] = Cell{text}
	}
	return cells
}

func (c Cell) join(escape func(string) string, separator string) string {
	lines := make([]string, len(c))
	for i, line := range c {
		lines[i] = escape(line)
	}
	return strings.Join(lines, separator)
}

// printable keeps line breaks and terminal escapes in a name from shaping the output.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return ' '
		}
		return r
	}, text)
}
