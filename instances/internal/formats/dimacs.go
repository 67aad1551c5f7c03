package formats

import (
	"bufio"
	"bytes"
	"regexp"
	"slices"
	"strconv"
)

var dimacsFormat = format{
	name: "dimacs", extensions: []string{".col", ".clq", ".dimacs"},
	detect: detectors{byKeyword: opensWithDIMACSLine, byExtension: isDIMACSWithoutData},
	read:   readDIMACS, write: writeDIMACS, ordered: true,
}

var dimacsLine = regexp.MustCompile(`(?i)\A\s*(p\s+(edges?|col|band|cnf|sp|max|min|hs|ocr)\b|e\s+\d+\s+\d+)`)

// anyComments includes the marks of other formats, which converted files keep.
const anyComments = "cC#%"

func opensWithDIMACSLine(s *source) bool {
	probe := s.fresh()
	return probe.nextData(anyComments) && dimacsLine.Match(probe.text)
}

// isDIMACSWithoutData trusts the name only that far, since edge lists are also saved as .col.
func isDIMACSWithoutData(s *source) bool {
	return s.formatByName == "dimacs" && !s.fresh().nextData(anyComments)
}

func writeDIMACS(out *bufio.Writer, f *File) {
	writeLine(out, "p edge ", "", f.Graph.Vertices(), f.Graph.Edges())
	for e := range f.Graph.ListedEdges() {
		writeLine(out, "e ", "", int(e.U)+1, int(e.V)+1)
	}
}

// A dimacsParser's fields named for a line hold the number of the first such line, or 0.
type dimacsParser struct {
	*source
	vertices, promised int

	headerLine, weightLine      int
	vertexZeroLine, vertexNLine int
}

func readDIMACS(s *source) (*File, error) {
	p := dimacsParser{source: s}
	if err := p.parseLines(); err != nil {
		return nil, err
	}
	if p.vertexZeroLine != 0 && p.vertexNLine != 0 {
		return nil, p.errorAt(p.vertexZeroLine, "vertex 0 is outside 1 to %d, and line %d rules out numbering from 0", p.vertices, p.vertexNLine)
	}
	if p.vertexZeroLine == 0 {
		for i := range p.edges {
			p.edges[i].U--
			p.edges[i].V--
		}
	}
	file, err := p.finish()
	if err == nil && p.vertexZeroLine != 0 {
		p.warnAt(p.vertexZeroLine, "vertex 0 appears, so the vertices are read as numbered from 0")
		file.Labels = make([]string, p.vertices)
		for v := range file.Labels {
			file.Labels[v] = strconv.Itoa(v)
		}
	}
	return file, err
}

func (p *dimacsParser) parseLines() (err error) {
	for err == nil && p.nextData("cC#%") {
		switch string(p.fields[0]) {
		case "p", "P":
			err = p.parseHeader(p.fields[1:])
		case "e", "E":
			err = p.parseEdge(p.fields[1:])
		case "n", "N":
			p.noteFirst(&p.weightLine)
		case "d", "D", "v", "V", "x", "X": // the geometry and parameters that generated the graph
		case "f", "F":
			err = p.errorf("f lines restrict each vertex's colours, which is a different problem (list colouring)")
		default:
			err = p.errorf("a line of DIMACS text starts with c, p or e, not %.20q", p.fields[0])
		}
	}
	if err == nil && p.headerLine == 0 {
		err = p.errorf(`the file ends without a "p edge VERTICES EDGES" header`)
	}
	return err
}

func (p *dimacsParser) parseHeader(fields [][]byte) (err error) {
	if p.headerLine != 0 {
		return p.errorf("a second header; the first is on line %d", p.headerLine)
	}
	if len(fields) != 3 {
		return p.errorf(`the header must read "p edge VERTICES EDGES"`)
	}
	if !slices.Contains([]string{"edge", "edges", "col", "band"}, string(bytes.ToLower(fields[0]))) {
		return p.errorf(`the header describes a %.20q problem; a graph has "p edge"`, fields[0])
	}
	p.headerLine = p.line
	if p.vertices, err = p.number(fields[1], "vertex count", maxVertices); err != nil {
		return err
	}
	p.promised, err = p.number(fields[2], "edge count", maxEdges)
	p.expect(p.promised)
	return err
}

func (p *dimacsParser) parseEdge(fields [][]byte) error {
	if p.headerLine == 0 {
		return p.errorf(`an edge comes before the "p edge VERTICES EDGES" header`)
	}
	if len(fields) != 2 && len(fields) != 3 {
		return p.errorf(`an edge must read "e VERTEX VERTEX"`)
	}
	if len(fields) == 3 {
		if _, err := strconv.ParseFloat(string(fields[2]), 64); err != nil {
			return p.errorf("unexpected %.20q after the edge", fields[2])
		}
		p.noteFirst(&p.weightLine)
	}
	var ends [2]int32
	for i := range ends {
		v, err := p.number(fields[i], "vertex", maxVertices)
		if err != nil {
			return err
		}
		if v > p.vertices {
			return p.errorf("vertex %d is above the header's %d vertices", v, p.vertices)
		}
		if v == 0 {
			p.noteFirst(&p.vertexZeroLine)
		}
		if v == p.vertices {
			p.noteFirst(&p.vertexNLine)
		}
		ends[i] = int32(v)
	}
	p.add(ends[0], ends[1])
	return nil
}

func isReal(field []byte) bool {
	if _, whole := digits(field); whole || len(field) == 0 || field[0] > '9' { // nan and inf are names
		return whole
	}
	_, err := strconv.ParseFloat(string(field), 64)
	return err == nil
}

func (p *dimacsParser) finish() (*File, error) {
	file, err := p.build(p.vertices)
	if err != nil {
		return nil, err
	}
	p.warnAt(p.weightLine, "weights are ignored")
	return file, p.checkPromise(file.Graph, p.headerLine, p.promised)
}
