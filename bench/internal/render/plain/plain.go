// Package plain keeps a user's names harmless at the end of the flow, for the renderers of tables and plots.
package plain

import (
	"strings"
	"unicode"
)

// Line replaces by spaces the line breaks and control characters, which would shape a terminal's output and which XML forbids.
func Line(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return ' '
		}
		return r
	}, text)
}
