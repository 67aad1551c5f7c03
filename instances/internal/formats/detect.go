package formats

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
)

var (
	binaryStart  = regexp.MustCompile(`\A\d+\r?\n(?i:c|p\s)`)
	matrixBanner = regexp.MustCompile(`(?i)\A\s*%+\s*MatrixMarket`)
	sparse6Start = regexp.MustCompile(`\A\s*(>>sparse6<<|:[?-~]+[ \t\r]*(\n|\z))`)
	graph6Start  = regexp.MustCompile(`\A\s*(>>graph6<<|[?-~]+[ \t\r]*(\n|\z))`)
	dimacsLine   = regexp.MustCompile(`(?i)\A\s*(p\s+(edges?|col|band|cnf|sp|max|min|tw)\b|e\s+\d+\s+\d+)`)
)

var otherFiles = []struct {
	start *regexp.Regexp
	is    string
}{
	{regexp.MustCompile(`(?is)\A\s*<(!doctype html|html|head|body|script|meta|!--|\?xml.*<html)`), "a saved web page, not a graph; download the raw file instead"},
	{regexp.MustCompile(`\A\s*40[34]:? (Not Found|Forbidden)`), "a saved web page with an error, not a graph; download the file again"},
	{regexp.MustCompile(`\Aversion https://git-lfs`), "a Git LFS pointer, not a graph; run git lfs pull"},
	{regexp.MustCompile(`\A\s*<[?a-zA-Z]+[\s>][^\n]*=`), "XML, which cannot be read; export an edge list"},
	{regexp.MustCompile(`\A(PK\x03\x04|BZh\d1AY|.7zXZ\x00|7z..'\x1c|(?s:.{257})ustar)`), "binary data, an archive; unpack it first"},
}

// start is as much as detection needs.
func (s *source) start() []byte { return s.content[:min(len(s.content), 4096)] }

func refuseOtherFiles(s *source) error {
	if len(bytes.TrimSpace(s.content)) == 0 {
		return fmt.Errorf("%s: the file is empty", s.name)
	}
	start := s.start()
	line := 1 + bytes.Count(start[:len(start)-len(bytes.TrimLeft(start, " \t\r\n"))], []byte("\n"))
	for _, other := range otherFiles {
		if other.start.Match(start) {
			return s.errorAt(line, "this is %s", other.is)
		}
	}
	if at := bytes.IndexAny(start, "\x00\x01\x02\x03\x1b"); at >= 0 && !binaryStart.Match(start) {
		return s.errorAt(1+bytes.Count(start[:at], []byte("\n")), "this is binary data or terminal control codes, not a graph in a known format")
	}
	return nil
}

// detect goes by the content. Only METIS and edge lists can look alike, and there the name helps.
func detect(s *source) (string, error) {
	byName, _ := FormatOf(s.name)
	probe := s.fresh()
	onlyComments := !probe.nextData("cC#%")
	switch start := s.start(); {
	case binaryStart.Match(start):
		return "dimacs-binary", nil
	case matrixBanner.Match(start):
		return "mtx", nil
	case !onlyComments && dimacsLine.Match(probe.text):
		return "dimacs", nil
	case sparse6Start.Match(start):
		return "sparse6", nil
	case graph6Start.Match(start) && !bytes.ContainsAny(bytes.TrimSpace(start), " \t,;"):
		return "graph6", nil
	case slices.Contains([]string{"metis", "mtx"}, byName), byName == "dimacs" && onlyComments:
		return byName, nil
	}
	probe = s.fresh()
	if !probe.nextData("%") || !isMETISHeader(probe.fields) {
		return "edges", nil
	}
	_, notMETIS := readMETIS(s.fresh())
	switch {
	case notMETIS == nil && hasEvenRows(s.fresh()):
		return "", probe.errorf("this reads both as METIS and as an edge list; choose with --format metis or --format edges")
	case notMETIS == nil:
		return "metis", nil
	default:
		return "edges", nil
	}
}

// hasEvenRows reports whether all lines of data have the same number of fields, as an edge list's do.
func hasEvenRows(s *source) bool {
	s.nextData("%")
	width, rows := len(s.fields), 0
	for ; s.nextData("%"); rows++ {
		if len(s.fields) != width {
			return false
		}
	}
	return rows > 0
}
