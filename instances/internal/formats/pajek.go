package formats

import (
	"bufio"
	"bytes"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var pajekFormat = format{
	name: "pajek", extensions: []string{".net", ".paj"},
	detect: detectors{bySignature: isPajek},
	read:   readPajek, write: writePajek, ordered: true,
}

const pajekComments = "%#"

var (
	// pajekVertices also matches what a spreadsheet makes of the line, lest that be read as an edge list.
	pajekVertices = regexp.MustCompile(`(?i)\A\s*"?\*vertices[\s",;]+\d`)
	pajekHeading  = regexp.MustCompile(`\A\*(\w*)\s*(?::\s*(\d+)|(\d+)\s*(?:[#%].*)?\z)?`) // with a relation's number, or a count
	pajekRelation = regexp.MustCompile(`\A\s*(\d+)\s*:`)
	edgesHeading  = regexp.MustCompile(`\A(hyper)?(edge|link|matri|arcs|arc(list)?\z)`)
)

// isPajek looks for the count of vertices below a title, or below other sections of any length.
func isPajek(s *source) bool {
	inSection := false
	for probe, rows := s.fresh(), 0; (inSection || rows < sampleRows) && probe.nextData(pajekComments); rows++ {
		if !startsWithAny(probe.fields[0], `*"`) {
			continue
		} else if pajekVertices.Match(probe.text) {
			return true
		}
		inSection = inSection || probe.fields[0][0] == '*'
	}
	return false
}

// writePajek lists every vertex, which Pajek does not need but NetworkX does.
func writePajek(out *bufio.Writer, f *File) {
	writeLine(out, "*Vertices ", "", f.Graph.Vertices())
	for v := range f.Graph.Vertices() {
		writeLine(out, "", ` "`+strconv.Itoa(v+1)+`"`, v+1)
	}
	out.WriteString("*Edges\n")
	for e := range f.Graph.ListedEdges() {
		writeLine(out, "", "", int(e.U)+1, int(e.V)+1)
	}
}

type pajekParser struct {
	*source
	section             pajekSection
	vertices, firstMode int // the latter is 0 unless the network has two modes
	verticesLine        int
	labels              map[int32]string
	hasOtherVertices    bool // an unknown section has counted vertices of its own
	relations           map[string]bool
	mergedLine          int // where a second relation starts
}

type pajekSection struct {
	kind, relation       string
	line, rows, promised int
}

func readPajek(s *source) (*File, error) {
	p := pajekParser{source: s, labels: map[int32]string{}, relations: map[string]bool{}}
	for p.nextData(pajekComments) {
		parse := p.parseRow
		if p.fields[0][0] == '*' {
			parse = p.startSection
		}
		if err := parse(); err != nil {
			return nil, err
		}
	}
	if err := p.endSection(); err != nil {
		return nil, err
	}
	if p.verticesLine == 0 {
		return nil, p.errorf(`the file has no "*Vertices" line`)
	}
	p.warnAt(p.mergedLine, "the network's %d relations are merged into one graph", len(p.relations))
	file, err := p.build(p.vertices)
	if err != nil || len(p.labels) == 0 || p.vertices > len(p.content) { // a count alone must not claim memory for names
		return file, err
	}
	labels := make([]string, p.vertices)
	for v, label := range p.labels {
		labels[v] = label
	}
	file.Labels = p.labelsIfDistinct(labels, nil)
	file.Names = p.namesOf(file, func(v int) string { return labels[v] })
	return file, nil
}

func (p *pajekParser) startSection() error {
	if err := p.endSection(); err != nil {
		return err
	}
	text := string(p.text[bytes.IndexByte(p.text, '*'):]) // more counts as space between fields than a pattern's \s does
	heading := pajekHeading.FindStringSubmatch(text)
	before, kind := p.section, strings.ToLower(heading[1])
	p.section = pajekSection{kind: kind, relation: heading[2], line: p.line}
	const secondNetwork = "the file holds more than one network; put each in a file of its own"
	switch kind {
	case "network":
		if p.verticesLine != 0 {
			return p.errorf(secondNetwork)
		}
	case "partition", "vector", "permutation", "cluster":
		p.section.kind = "values"
	case "vertices":
		if before.kind == "values" && before.rows == 0 { // a partition repeats the count
			p.section.kind = "counted values"
		} else if p.verticesLine != 0 && slices.Contains([]string{"values", "counted values", "unknown"}, before.kind) {
			p.section.kind, p.hasOtherVertices = "counted values", true
		} else {
			return p.parseVertexCount()
		}
	case "edges", "arcs", "edgeslist", "arcslist", "matrix":
		if p.hasOtherVertices {
			return p.errorf(secondNetwork)
		} else if p.verticesLine == 0 {
			return p.errorf(`a Pajek network starts with "*Vertices COUNT"`)
		} else if kind == "edges" || kind == "arcs" {
			p.section.promised, _ = strconv.Atoi(heading[3]) // most files promise nothing
		}
	default:
		if p.section.kind = "unknown"; p.verticesLine != 0 && edgesHeading.MatchString(strings.ToLower(strings.Trim(text, "* \t\r"))) {
			return p.errorf("%.20q is not a section of a Pajek network, but may hold edges; those belong under *Edges or *Arcs", bytes.TrimSpace(p.text))
		}
	}
	return nil
}

func (p *pajekParser) parseVertexCount() (err error) {
	if p.dropComment(); p.verticesLine != 0 || len(p.fields) < 2 {
		return p.errorf(`a network has one line that reads "*Vertices COUNT"`)
	}
	p.verticesLine = p.line
	if p.vertices, err = p.number(p.fields[1], "vertex count", maxVertices); err == nil && len(p.fields) > 2 {
		p.firstMode, err = p.number(p.fields[2], "the first mode's size", p.vertices)
	}
	return err
}

// dropComment cuts the fields at a comment that follows the first.
func (p *pajekParser) dropComment() {
	for i := 1; i < len(p.fields); i++ {
		if startsWithAny(p.fields[i], pajekComments) {
			p.fields = p.fields[:i]
		}
	}
}

func (p *pajekParser) matrixSize() (rows, columns int) {
	if p.firstMode > 0 {
		return p.firstMode, p.vertices - p.firstMode
	}
	return p.vertices, p.vertices
}

func (p *pajekParser) endSection() error {
	rows, _ := p.matrixSize()
	switch section := p.section; {
	case section.kind == "matrix" && section.rows < rows:
		return p.errorf("the matrix has %d of its %d rows; it may be cut short", section.rows, rows)
	case section.rows < section.promised:
		p.warnAt(section.line, "the heading promises %d rows but %d follow; the file may be cut short", section.promised, section.rows)
	case section.kind == "unknown" && section.rows > 0:
		p.warnAt(section.line, "the section is unknown, and its rows are ignored (%d of them)", section.rows)
	}
	return nil
}

func (p *pajekParser) parseRow() (err error) {
	switch p.section.kind {
	case "", "network":
		if pajekVertices.Match(p.text) {
			return p.errorf(`the line must read "*Vertices COUNT", without quotes`)
		} else if p.section.rows == 0 {
			p.warnAt(p.line, "the text above the network is taken for a title")
		}
	case "vertices":
		err = p.parseVertex()
	case "edges", "arcs":
		err = p.parseEdge()
	case "edgeslist", "arcslist":
		err = p.parseNeighbors()
	case "matrix":
		err = p.parseMatrixRow()
	}
	p.section.rows++
	return err
}

func (p *pajekParser) noteRelation(number string) {
	if p.relations[strings.TrimLeft(number, "0")] = true; len(p.relations) > 1 {
		p.noteFirst(&p.mergedLine)
	}
}

// takeRelation notes a row's relation, and takes its number off the fields.
func (p *pajekParser) takeRelation() {
	relation := p.section.relation
	if bytes.IndexByte(p.text, ':') >= 0 {
		if prefix := pajekRelation.FindSubmatch(p.text); prefix != nil {
			relation, p.fields = string(prefix[1]), bytes.Fields(p.text[len(prefix[0]):])
		}
	}
	p.noteRelation(relation)
}

func (p *pajekParser) parseEdge() error {
	if p.takeRelation(); len(p.fields) < 2 {
		return p.errorf(`an edge must read "VERTEX VERTEX", perhaps after "RELATION:"`)
	}
	return p.addNumbered(p.fields[0], p.fields[1], p.vertices)
}

func (p *pajekParser) parseNeighbors() error {
	p.takeRelation()
	if p.dropComment(); len(p.fields) == 0 {
		return p.errorf(`a row must read "VERTEX NEIGHBOURS", perhaps after "RELATION:"`)
	}
	for _, neighbor := range p.fields[1:] {
		if err := p.addNumbered(p.fields[0], neighbor, p.vertices); err != nil {
			return err
		}
	}
	return nil
}

func (p *pajekParser) parseVertex() error {
	v, err := p.vertex(p.fields[0], p.vertices)
	if err != nil || len(p.fields) < 2 {
		return err
	}
	label := p.fields[1]
	if label[0] == '"' {
		_, label, _ = bytes.Cut(p.text, []byte(`"`))
		label, _, _ = bytes.Cut(label, []byte(`"`))
	}
	p.labels[v] = string(label)
	return nil
}

func (p *pajekParser) parseMatrixRow() error {
	p.noteRelation(p.section.relation)
	p.dropComment()
	rows, columns := p.matrixSize()
	if len(p.fields) != columns || p.section.rows == rows {
		return p.errorf("the matrix must have %d rows of %d entries", rows, columns)
	}
	for column, entry := range p.fields {
		if value, err := strconv.ParseFloat(string(entry), 64); err != nil {
			return p.errorf("the entry %.20q is not a number", entry)
		} else if value != 0 {
			p.add(int32(p.section.rows), int32(p.firstMode+column))
		}
	}
	return nil
}
