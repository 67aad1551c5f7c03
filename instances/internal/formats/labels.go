package formats

import (
	"strings"

	"golang.org/x/text/unicode/norm"
)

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
