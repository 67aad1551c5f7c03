package formats

import (
	"bufio"
	"bytes"
	"regexp"
	"strconv"
)

var matrixMarketFormat = format{
	name: "mtx", extensions: []string{".mtx"},
	detect: detectors{bySignature: startsWith(matrixBanner), byExtension: hasExtensionOf("mtx")},
	read:   readMatrixMarket, write: writeMatrixMarket, ordered: true,
}

var matrixBanner = regexp.MustCompile(`(?i)\A\s*%+\s*MatrixMarket`)

func writeMatrixMarket(out *bufio.Writer, f *File) {
	g := f.Graph
	writeLine(out, "%%MatrixMarket matrix coordinate pattern symmetric\n", "", g.Vertices(), g.Vertices(), g.Edges())
	for e := range g.ListedEdges() {
		writeLine(out, "", "", int(e.V)+1, int(e.U)+1)
	}
}

// readMatrixMarket joins i and j if the entry (i, j) or (j, i) is stored.
func readMatrixMarket(s *source) (*File, error) {
	if banner := s.fresh(); matrixBanner.Match(s.start()) && banner.nextData("") && !bytes.Contains(bytes.ToLower(banner.text), []byte("coordinate")) {
		return nil, banner.errorf("only a coordinate matrix can be read as a graph, not a dense array")
	}
	if !s.nextData("%") || len(s.fields) != 3 {
		return nil, s.errorf(`the size line must read "ROWS COLUMNS ENTRIES"`)
	}
	var size [3]int
	for i, limit := range []int{maxVertices, maxVertices, maxEdges} {
		var err error
		if size[i], err = s.number(s.fields[i], []string{"row count", "column count", "entry count"}[i], limit); err != nil {
			return nil, err
		}
	}
	if size[0] != size[1] {
		return nil, s.errorf("the matrix is %d by %d, and only a square one is a graph", size[0], size[1])
	}
	s.expect(size[2])
	sizeLine, valueLine, zeroLine := s.line, 0, 0
	for s.nextData("%") {
		if len(s.fields) < 2 || len(s.fields) > 4 {
			return nil, s.errorf(`an entry must read "ROW COLUMN", and perhaps a value`)
		}
		if err := s.addNumbered(s.fields[0], s.fields[1], size[0]); err != nil {
			return nil, err
		}
		if len(s.fields) > 2 {
			s.noteFirst(&valueLine)
			if value, err := strconv.ParseFloat(string(s.fields[2]), 64); err == nil && value == 0 && len(s.fields) == 3 {
				s.noteFirst(&zeroLine)
			}
		}
	}
	if listed := len(s.edges) + s.loops; listed < size[2] {
		return nil, s.errorAt(sizeLine, "the header promises %d entries but the file lists %d; it may be cut short", size[2], listed)
	} else if listed > size[2] {
		s.warnAt(sizeLine, "the header promises %d entries but the file lists %d; all are kept", size[2], listed)
	}
	s.warnAt(valueLine, "values are ignored")
	s.warnAt(zeroLine, "a stored zero counts as an edge")
	return s.build(size[0])
}
