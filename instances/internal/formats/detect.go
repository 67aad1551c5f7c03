package formats

import (
	"regexp"
	"slices"
	"strings"
)

// The kinds of evidence for a format, strongest first.
const (
	bySignature = iota // the file opens with the format's own mark
	byKeyword          // its first line of data has one of the format's keywords
	byAlphabet         // it opens with only the characters that the format uses
	byExtension        // its name suggests the format, and the content allows it
	evidenceKinds
)

// A detector reports whether a file has a format, without moving s.
type detector func(s *source) bool

// detectors holds a format's detector for each kind of evidence that it can give.
type detectors [evidenceKinds]detector

// format returns the format that the user named, or else the one with the strongest evidence, and of equals
// the first in the table. It is empty for plain rows, which only reading them can tell apart.
func (s *source) format() string {
	if s.options.Format != "" {
		return strings.ToLower(s.options.Format)
	} else if len(s.options.Columns) > 0 {
		return "edges"
	}
	for evidence := range evidenceKinds {
		for _, f := range formats {
			if f.detect[evidence] != nil && f.detect[evidence](s) {
				return f.name
			}
		}
	}
	return ""
}

// start is as much as detection needs.
func (s *source) start() []byte { return s.content[:min(len(s.content), 4096)] }

func startsWith(pattern *regexp.Regexp) detector {
	return func(s *source) bool { return pattern.Match(s.start()) }
}

func hasExtensionOf(formatName string) detector {
	return func(s *source) bool { return s.formatByName == formatName }
}

// isBinaryFormat reports whether content must be kept from being treated as text.
func isBinaryFormat(content []byte) bool {
	return slices.ContainsFunc(formats, func(f format) bool { return f.binaryStart != nil && f.binaryStart.Match(content) })
}
