package table

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"

	"github.com/olekukonko/tablewriter/renderer"
)

// Markdown renders the table in GitHub's dialect.
func (t Table) Markdown() ([]byte, error) {
	var out bytes.Buffer
	fmt.Fprintf(&out, "## %s\n\n", escapeMarkdown(t.Title))
	for _, warning := range t.Warnings {
		fmt.Fprintf(&out, "> **WARNING:** %s\n\n", escapeMarkdown(warning))
	}
	var rows [][]string
	for _, row := range t.Rows {
		rows = append(rows, mapped(row.Cells, func(c Cell) string {
			text := strings.TrimSpace(c.join(escapeMarkdown, "<br>"))
			if row.Reference && text != "" {
				return "*" + text + "*"
			}
			return text
		}))
	}
	if err := t.grid(&out, renderer.NewMarkdown(), mapped(t.Header, escapeMarkdown), rows); err != nil {
		return nil, err
	}
	out.WriteByte('\n')
	for _, note := range t.Notes {
		fmt.Fprintf(&out, "- %s\n", escapeMarkdown(note))
	}
	return out.Bytes(), nil
}

func escapeMarkdown(text string) string {
	runes := []rune(printable(text))
	alphanumeric := func(i int) bool {
		return i >= 0 && i < len(runes) && (unicode.IsLetter(runes[i]) || unicode.IsDigit(runes[i]))
	}
	var out strings.Builder
	for i, r := range runes {
		insideWord := r == '_' && alphanumeric(i-1) && alphanumeric(i+1) // means nothing there
		if strings.ContainsRune("\\`*_[]<>|&~$#", r) && !insideWord {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}
