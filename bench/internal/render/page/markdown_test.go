package page

import (
	"strings"
	"testing"

	"github.com/colorbench/colorbench/bench/internal/render/table"
)

func TestMarkdownDropsPaddingAndKeepsNames(t *testing.T) {
	p := Page{Summary: table.Table{Header: []string{"G"}, LeftColumns: 1, Rows: []table.Row{{Cells: table.Cells("a----b")}}}}
	if text, err := p.Markdown(); err != nil || !strings.Contains(string(text), "| G |\n|:---|\n| a----b |") {
		t.Errorf("%s (%v)", text, err)
	}
}
