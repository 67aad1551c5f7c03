package formats

import (
	"bufio"
	"regexp"
	"slices"
)

var metisFormat = format{
	name: "metis", extensions: []string{".graph", ".metis"},
	detect: detectors{byExtension: hasExtensionOf("metis")},
	plain:  "METIS: the counts, and then each vertex's neighbours",
	read:   readMETIS, write: writeMETIS, ordered: true,
}

func writeMETIS(out *bufio.Writer, f *File) {
	writeLine(out, "", "", f.Graph.Vertices(), f.Graph.Edges())
	var row []int
	for v := range f.Graph.Vertices() {
		row = row[:0]
		for _, u := range f.Graph.ListedNeighbors(v) {
			row = append(row, int(u)+1)
		}
		writeLine(out, "", "", row...)
	}
}

var metisFlags = regexp.MustCompile(`\A0*[01]{1,3}\z`)

func isMETISHeader(fields [][]byte) bool {
	notNumber := func(field []byte) bool {
		_, is := digits(field)
		return !is
	}
	return len(fields) >= 2 && len(fields) <= 4 && !slices.ContainsFunc(fields, notNumber) && (len(fields) == 2 || metisFlags.Match(fields[2]))
}

// metisLayout returns how many fields come before a row's neighbours, and how many each neighbour takes.
// As in METIS itself, a count of 0 weights a vertex stands for 1.
func metisLayout(header [][]byte) (leading, stride int) {
	var flags, weights int64 = 0, 1
	if len(header) > 2 {
		flags, _ = digits(header[2])
	}
	if len(header) > 3 {
		weights, _ = digits(header[3])
	}
	return int(flags/100 + flags/10%10*min(max(weights, 1), maxLineBytes)), 1 + int(flags%10)
}

// readMETIS takes a line for each vertex, so a blank line is a vertex without neighbours.
func readMETIS(s *source) (*File, error) {
	if !s.nextData("%") || !isMETISHeader(s.fields) {
		return nil, s.errorf(`a METIS header must read "VERTICES EDGES", and perhaps its flags`)
	}
	n, err := s.number(s.fields[0], "vertex count", maxVertices)
	if err != nil {
		return nil, err
	}
	promised, err := s.number(s.fields[1], "edge count", maxEdges)
	if err != nil {
		return nil, err
	}
	s.expect(2 * promised)
	headerLine, rows := s.line, 0
	leading, stride := metisLayout(s.fields)
	for s.nextLine() {
		switch blank := len(s.fields) == 0; {
		case !blank && s.fields[0][0] == '%', blank && rows == n:
			continue
		case rows == n:
			return nil, s.errorf("there are more rows than the header's %d vertices; a blank line is a vertex too", n)
		case len(s.fields) < leading || (len(s.fields)-leading)%stride != 0:
			return nil, s.errorf("the row lacks a weight that the header's flags announce")
		}
		for i := leading; i < len(s.fields); i += stride {
			u, err := s.vertex(s.fields[i], n)
			if err != nil {
				return nil, err
			}
			s.add(int32(rows), u)
		}
		rows++
	}
	// Editors drop the last newline, and with it one blank row.
	if rows < n-1 || len(s.edges)+2*s.loops < 2*promised {
		return nil, s.errorAt(headerLine, "the header promises %d vertices and %d edges, but the file has %d rows and %d edges; it may be cut short", n, promised, rows, len(s.edges)/2)
	}
	file, err := s.build(n)
	if err != nil {
		return nil, err
	}
	if edges := file.Graph.Edges(); edges > promised || edges+s.loops < promised || 2*edges != len(s.edges) {
		return nil, s.errorAt(headerLine, "the rows do not list %d edges, each from both its ends; is a blank line missing or astray?", promised)
	}
	if leading > 0 || stride > 1 {
		s.warnAt(headerLine, "weights are ignored")
	}
	return file, s.keepRowOrder(file)
}
