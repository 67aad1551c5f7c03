package page

import (
	"bytes"
	"fmt"
	"regexp"

	"github.com/colorbench/colorbench/bench/internal/render/table"
)

var macroName = regexp.MustCompile(`^[A-Za-z]+$`)

// Macros renders the sections' macros as LaTeX definitions that need no package.
func (p Page) Macros() ([]byte, error) {
	var out bytes.Buffer
	out.WriteString("% The report's headline figures. \\input this file in a preamble, and use them in text mode.\n")
	for _, warning := range p.Warnings {
		fmt.Fprintf(&out, "%% WARNING: %s\n", table.EscapeLaTeX(warning))
	}
	if len(p.Warnings) > 0 {
		out.WriteString("\\PackageWarningNoLine{colorbench}{These figures come with warnings: see the top of macros.tex}\n")
	}
	defined := map[string]bool{}
	for _, s := range p.Sections {
		for _, macro := range s.Macros {
			if !macroName.MatchString(macro.Name) || defined[macro.Name] {
				return nil, fmt.Errorf("section %s: the macro name %q is taken, or has more than letters", s.ID, macro.Name)
			}
			defined[macro.Name] = true
			fmt.Fprintf(&out, "\\newcommand{\\cb%s}{%s}\n", macro.Name, table.EscapeLaTeX(macro.Value))
		}
	}
	return out.Bytes(), nil
}
