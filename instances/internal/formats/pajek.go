package formats

import (
	"bufio"
	"bytes"
	"regexp"
	"strconv"
	"strings"
)

var pajekFormat = format{
	name: "pajek", extensions: []string{".net", ".paj"},
	detect: detectors{bySignature: startsWith(regexp.MustCompile(`(?i)\A\s*(%.*\s*)*\*(network\b.*\n\s*(%.*\s*)*\*)?vertices\s+\d`))},
	read:   readPajek, write: writePajek, ordered: true,
}

func writePajek(out *bufio.Writer, f *File) {
	writeLine(out, "*Vertices ", "\n*Edges", f.Graph.Vertices())
	for e := range f.Graph.ListedEdges() {
		writeLine(out, "", "", int(e.U)+1, int(e.V)+1)
	}
}

type pajekParser struct {
	*source
	section             string
	vertices, firstMode int // the latter is 0 unless the network has two modes
	verticesLine        int
	labels              map[int32]string
	matrixRows          int
}

func readPajek(s *source) (*File, error) {
	p := pajekParser{source: s, labels: map[int32]string{}}
	for p.nextData("%") {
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
	file, err := p.build(p.vertices)
	if err != nil || len(p.labels) < p.vertices {
		return file, err
	}
	labels := make([]string, p.vertices)
	for v, label := range p.labels {
		labels[v] = label
	}
	file.Labels = p.labelsIfDistinct(labels, nil)
	return file, nil
}

func (p *pajekParser) startSection() (err error) {
	if err := p.endSection(); err != nil {
		return err
	}
	section := strings.ToLower(string(p.fields[0][1:]))
	switch section {
	case "network":
		if p.verticesLine != 0 {
			return p.errorf("the file holds more than one network; put each in a file of its own")
		}
	case "partition", "vector", "permutation", "cluster":
		section = "values"
	case "vertices":
		if p.section == "values" { // a partition repeats the count
			return nil
		}
		if p.verticesLine != 0 || len(p.fields) < 2 {
			return p.errorf(`a network has one line that reads "*Vertices COUNT"`)
		}
		p.verticesLine = p.line
		if p.vertices, err = p.number(p.fields[1], "vertex count", maxVertices); err == nil && len(p.fields) > 2 {
			p.firstMode, err = p.number(p.fields[2], "the first mode's size", p.vertices)
		}
	case "edges", "arcs", "edgeslist", "arcslist", "matrix":
	default:
		return p.errorf("%.20q is not a section of a Pajek network", p.fields[0])
	}
	p.section, p.matrixRows = section, 0
	return err
}

func (p *pajekParser) matrixSize() (rows, columns int) {
	if p.firstMode > 0 {
		return p.firstMode, p.vertices - p.firstMode
	}
	return p.vertices, p.vertices
}

func (p *pajekParser) endSection() error {
	if rows, _ := p.matrixSize(); p.section == "matrix" && p.matrixRows < rows {
		return p.errorf("the matrix has %d of its %d rows; it may be cut short", p.matrixRows, rows)
	}
	return nil
}

func (p *pajekParser) parseRow() error {
	switch p.section {
	case "values":
		return nil
	case "vertices":
		return p.parseVertex()
	case "edges", "arcs":
		if len(p.fields) < 2 {
			return p.errorf(`an edge must read "VERTEX VERTEX"`)
		}
		return p.addNumbered(p.fields[0], p.fields[1], p.vertices)
	case "edgeslist", "arcslist":
		for _, neighbor := range p.fields[1:] {
			if err := p.addNumbered(p.fields[0], neighbor, p.vertices); err != nil {
				return err
			}
		}
		return nil
	case "matrix":
		return p.parseMatrixRow()
	}
	return p.errorf(`a Pajek network starts with "*Vertices COUNT"`)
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
	rows, columns := p.matrixSize()
	if len(p.fields) != columns || p.matrixRows == rows {
		return p.errorf("the matrix must have %d rows of %d entries", rows, columns)
	}
	for column, entry := range p.fields {
		if value, err := strconv.ParseFloat(string(entry), 64); err != nil {
			return p.errorf("the entry %.20q is not a number", entry)
		} else if value != 0 {
			p.add(int32(p.matrixRows), int32(p.firstMode+column))
		}
	}
	p.matrixRows++
	return nil
}
