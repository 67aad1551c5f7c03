package formats

import (
	"fmt"
	"regexp"
	"slices"
)

// The kinds of evidence for a format, strongest first.
const (
	bySignature = iota // the file opens with the format's own mark
	byKeyword          // its first line of data has one of the format's keywords
	byAlphabet         // it opens with only the characters that the format uses
	byExtension        // its name suggests the format, and the content allows it
	byParsing          // all of it reads in the format
	byDefault          // nothing else fits
	evidenceKinds
)

// A detector reports whether a file has a format, without moving s. An error refuses the file as ambiguous.
type detector func(s *source) (bool, error)

// detectors holds a format's detector for each kind of evidence that it can give.
type detectors [evidenceKinds]detector

// detect returns the format with the strongest evidence, and of equals the first in the table.
func detect(s *source) (string, error) {
	s.formatByName, _ = FormatOf(s.name)
	for evidence := range evidenceKinds {
		for _, f := range formats {
			if f.detect[evidence] == nil {
				continue
			}
			if found, err := f.detect[evidence](s); found || err != nil {
				return f.name, err
			}
		}
	}
	return "", fmt.Errorf("%s: this is not a graph in a known format", s.name)
}

// start is as much as detection needs.
func (s *source) start() []byte { return s.content[:min(len(s.content), 4096)] }

func startsWith(pattern *regexp.Regexp) detector {
	return func(s *source) (bool, error) { return pattern.Match(s.start()), nil }
}

func hasExtensionOf(formatName string) detector {
	return func(s *source) (bool, error) { return s.formatByName == formatName, nil }
}

// isBinaryFormat reports whether content must be kept from being treated as text.
func isBinaryFormat(content []byte) bool {
	return slices.ContainsFunc(formats, func(f format) bool { return f.binaryStart != nil && f.binaryStart.Match(content) })
}
