package table

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestNamesStayPlainText(t *testing.T) {
	for _, c := range []struct {
		render     func(Table) ([]byte, error)
		name, want string
	}{
		{Table.Text, "a\nb\x1b[31m", "a b [31m"},
		{Table.Text, "le450_5a.col", "le450_5a.col"},
		{Table.Markdown, "a|b <i>*c*</i> [d](e) _f_ g_h &amp;", `a\|b \<i\>\*c\*\</i\> \[d\](e) \_f\_ g_h \&amp;`},
		{Table.Markdown, "1. www.a.b http://c", `1\. www\.a.b http:/\/c`},
		{Table.LaTeX, `\x{a}_%$&#`, `\textbackslash{}x\{a\}\_\%\$\&\#`},
		{Table.LaTeX, "Ľš图", `\v{L}\v{s}(U+56FE)`},
		{Table.CSV, "=1+1", "'=1+1"},
		{Table.CSV, "\t@A1", "' @A1"},
		{Table.CSV, "-1+A1", "'-1+A1"},
		{Table.CSV, `+a,"b"`, `"'+a,""b"""`},
	} {
		out, err := c.render(Table{Header: []string{c.name}, Rows: []Row{{Cells: Cells(c.name)}}})
		if err != nil || strings.Count(string(out), c.want) < 2 {
			t.Errorf("%q: want %q in the header and the row, got %v\n%s", c.name, c.want, err, out)
		}
	}
	if got := defuse("-1.5"); got != "-1.5" {
		t.Errorf("a negative number became %q", got)
	}
}

func TestLaTeXCompilesAloneAndAsInput(t *testing.T) {
	odd := "[*Ľí图≤ ±µ−≈→ ρτχ‘’—… "
	for r := '!'; r <= '~'; r++ {
		odd += string(r) + " "
	}
	row := Row{Cells: []Cell{{odd, odd}, {"0–50"}}}
	requireCompiles(t, Table{
		Title: "[a_b]", Warnings: []string{odd}, Header: []string{odd, "b"}, Notes: []string{odd},
		Rows: []Row{row, {Cells: row.Cells, Reference: true}, row, {Cells: row.Cells, Section: true}},
	})
}

func TestLaTeXWithThirtySolversDoesNotOverprint(t *testing.T) {
	wide := Table{Title: "Times", Header: []string{"Graph", "k"}, LeftColumns: 2, Rows: []Row{{Cells: Cells("gnp_100_0.05_s10 (stand-in)", "10–12")}}}
	for i := range 30 {
		wide.Header = append(wide.Header, fmt.Sprintf("solver%d (classic, full)", i))
		wide.Rows[0].Cells = append(wide.Rows[0].Cells, Cell{"0.012–123456", "±12%"})
	}
	if source, _ := wide.LaTeX(); !strings.Contains(string(source), "solver29") {
		t.Error("the last solver is lost")
	}
	requireCompiles(t, wide)
}

func requireCompiles(t *testing.T, table Table) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	source, _ := table.LaTeX()
	dir := t.TempDir()
	host := `\documentclass{article}\usepackage{array,booktabs,longtable}\begin{document}\input{alone}\input{alone}\typeout{REACHED}\end{document}`
	for _, file := range []struct{ name, text, want string }{{"alone.tex", string(source), "Output written"}, {"host.tex", host, "REACHED"}} {
		if err := os.WriteFile(filepath.Join(dir, file.name), []byte(file.text), 0o666); err != nil {
			t.Fatal(err)
		}
		command := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", file.name)
		command.Dir = dir
		log, err := command.CombinedOutput()
		if err != nil || !strings.Contains(string(log), file.want) || strings.Contains(string(log), "Overfull") {
			t.Errorf("%s: %v\n%s", file.name, err, log)
		}
	}
}
