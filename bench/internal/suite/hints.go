package suite

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

var unquotedText = regexp.MustCompile(`=\s*\[?\s*[\w./*-]*[a-zA-Z*-][^"']*$`)

func syntaxHint(line []byte) string {
	switch {
	case !utf8.Valid(line):
		return "; save the file as UTF-8"
	case bytes.ContainsAny(line, "“”‘’"):
		return "; use straight quotes"
	case bytes.ContainsRune(line, '\\'):
		return "; write paths with / or in single quotes"
	case unquotedText.Match(line):
		return `; names, times and ranges go in quotes, as in "10s"`
	default:
		return ""
	}
}

// suggest names the nearest choice, or all of them if none is near.
func suggest(given string, choices []string) string {
	nearest, least := "", 2+len(given)/4
	for _, choice := range choices {
		if d := levenshtein.ComputeDistance(strings.ToLower(given), strings.ToLower(choice)); d < least {
			nearest, least = choice, d
		}
	}
	const mostListed = 20
	switch {
	case nearest != "":
		return fmt.Sprintf("did you mean %q?", nearest)
	case len(choices) > mostListed:
		return "choose from " + strings.Join(choices[:mostListed], ", ") + ", …"
	default:
		return "choose from " + strings.Join(choices, ", ")
	}
}
