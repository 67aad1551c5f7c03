package formats

import (
	"bufio"
	"regexp"
	"slices"
)

var sifFormat = format{
	name: "sif", extensions: []string{".sif"},
	detect: detectors{byExtension: hasExtensionOf("sif")},
	plain:  "a vertex, the kind of edge, and another vertex",
	read:   readSIF, write: writeSIF, refuses: refuseEmpty, ordered: true,
}

func writeSIF(out *bufio.Writer, f *File) {
	for e := range f.Graph.ListedEdges() {
		writeLine(out, (&File{}).Label(int(e.U))+"\tpp\t", "", int(e.V)+1)
	}
	for v := range f.Graph.Vertices() {
		if f.Graph.Degree(v) == 0 {
			writeLine(out, "", "", v+1)
		}
	}
}

var edgeKind = regexp.MustCompile(`\A(pp|pd|interacts[ _-]with|<?[-=]+>?)\z`)

// readSIF reads Cytoscape's simple interaction format: a vertex alone, or with a kind of edge and its neighbours.
func readSIF(s *source) (*File, error) {
	r, err := newRows(s)
	if err != nil {
		return nil, err
	}
	if s.guessing && !looksLikeSIF(r.sample()) {
		return nil, s.errorf("the second column holds no kinds of edge")
	}
	var ends endpoints
	for r.next() {
		if len(r.fields) == 2 || slices.ContainsFunc(r.fields, func(field []byte) bool { return len(field) == 0 }) {
			return nil, r.errorf(`a row must read "VERTEX KIND NEIGHBOURS", or name one vertex`)
		}
		if len(r.fields) == 1 {
			ends.declare(r.fields[0])
			continue
		}
		for _, neighbor := range r.fields[2:] {
			ends.add(r.fields[0], neighbor, r.line)
		}
	}
	if r.err != nil {
		return nil, r.err
	}
	return ends.build(s, 1)
}

// looksLikeSIF reports whether the second column holds a few words that are no vertices, between two that share some.
func looksLikeSIF(sample []row) bool {
	var columns [3]map[string]bool
	for i := range columns {
		columns[i] = map[string]bool{}
	}
	for _, row := range sample {
		if len(row.cells) == 1 {
			continue
		}
		if len(row.cells) != 3 || allReal(row.cells[1]) {
			return false
		}
		for i, cell := range row.cells {
			columns[i][cell] = true
		}
	}
	known, shared := len(columns[1]) > 0, false
	for kind := range columns[1] {
		if known = known && edgeKind.MatchString(kind); columns[0][kind] || columns[2][kind] {
			return false
		}
	}
	for vertex := range columns[0] {
		shared = shared || columns[2][vertex]
	}
	return known || shared && 2*len(columns[1]) <= len(sample) && !countsRows(sample)
}
