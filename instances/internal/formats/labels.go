package formats

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

// decodeNames makes the names UTF-8.
func (s *source) decodeNames(names []string, line int) {
	if slices.ContainsFunc(names, func(name string) bool { return !utf8.ValidString(name) }) {
		s.warnAt(line, "the names are not UTF-8, and are read as Windows-1252")
		for i, name := range names {
			names[i], _ = charmap.Windows1252.NewDecoder().String(name) // every byte has a meaning
		}
	}
}

// lookalikes finds two labels that a person may have meant as one.
func lookalikes(labels []string) (a, b string, found bool) {
	// Most files have only labels that folding leaves alone, and then need no second table.
	folded := map[string]string{}
	for _, label := range labels {
		if fold := strings.ToLower(norm.NFKC.String(label)); fold != label {
			if other, seen := folded[fold]; seen {
				return other, label, true
			}
			folded[fold] = label
		}
	}
	for _, label := range labels {
		if other, seen := folded[label]; seen {
			return other, label, true
		}
	}
	return "", "", false
}
