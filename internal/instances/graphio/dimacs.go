package graphio

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/colorbench/colorbench/graph"
)

const (
	// A header alone decides how much memory the vertices take, so it is capped.
	maxVertices  = 50_000_000
	maxEdges     = 2_000_000_000
	maxLineBytes = 1 << 20
)

// WriteDIMACS writes g as DIMACS text, with each edge once and vertices from 1.
func WriteDIMACS(w io.Writer, g *graph.Graph) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "p edge %d %d\n", g.Vertices(), g.Edges())
	for e := range g.AllEdges() {
		fmt.Fprintf(out, "e %d %d\n", e.U+1, e.V+1)
	}
	return out.Flush()
}

// A dimacsParser gathers a file's lines. Its fields named for a line hold the
// number of the first such line, or 0.
type dimacsParser struct {
	name               string
	line               int
	vertices, promised int
	edges              []graph.Edge // numbered as in the file, without self-loops
	loops              int

	headerLine, loopLine, weightLine int
	vertexZeroLine, vertexNLine      int
}

func readDIMACS(lines *bufio.Scanner, name string) (*File, error) {
	p := dimacsParser{name: name}
	var fields [][]byte
	for lines.Scan() {
		p.line++
		fields = slices.AppendSeq(fields[:0], bytes.FieldsSeq(lines.Bytes()))
		// After a failed read the last line is torn, and the failure is the real cause.
		if err := p.parseLine(fields); err != nil && lines.Err() == nil {
			return nil, p.errorAt(p.line, "%w", err)
		}
	}
	if err := lines.Err(); err != nil {
		if errors.Is(err, bufio.ErrTooLong) {
			p.line++
		}
		return nil, p.errorAt(max(p.line, 1), "%w", explainReadError(err))
	}
	return p.finish()
}

func (p *dimacsParser) errorAt(line int, format string, args ...any) error {
	return fmt.Errorf("%s:%d: %w", p.name, line, fmt.Errorf(format, args...))
}

func (p *dimacsParser) parseLine(fields [][]byte) error {
	if len(fields) == 0 || fields[0][0] == 'c' {
		return nil
	}
	switch string(fields[0]) {
	case "p":
		return p.parseHeader(fields[1:])
	case "e":
		return p.parseEdge(fields[1:])
	case "n":
		p.noteFirst(&p.weightLine)
		return nil
	case "f":
		return errors.New("f lines restrict each vertex's colours, which is a different problem (list colouring)")
	case "\x1a": // the end-of-file mark of DOS
		return nil
	}
	switch word := fields[0]; {
	case !utf8.Valid(word) || bytes.ContainsFunc(word, func(r rune) bool { return r < ' ' }):
		return errors.New("this is binary data or terminal control codes, not DIMACS text")
	default:
		return fmt.Errorf("a line of DIMACS text starts with c, p or e, not %.20q", word)
	}
}

func (p *dimacsParser) noteFirst(line *int) {
	if *line == 0 {
		*line = p.line
	}
}

func (p *dimacsParser) parseHeader(fields [][]byte) (err error) {
	if p.headerLine != 0 {
		return fmt.Errorf("a second header; the first is on line %d", p.headerLine)
	}
	if len(fields) != 3 {
		return errors.New(`the header must read "p edge VERTICES EDGES"`)
	}
	if !slices.Contains([]string{"edge", "edges", "col", "band"}, string(bytes.ToLower(fields[0]))) {
		return fmt.Errorf(`the header describes a %.20q problem; a graph has "p edge"`, fields[0])
	}
	p.headerLine = p.line
	if p.vertices, err = parseNumber(fields[1], "vertex count", maxVertices); err != nil {
		return err
	}
	p.promised, err = parseNumber(fields[2], "edge count", maxEdges)
	return err
}

func (p *dimacsParser) parseEdge(fields [][]byte) error {
	if p.headerLine == 0 {
		return errors.New(`an edge comes before the "p edge VERTICES EDGES" header`)
	}
	if len(fields) != 2 && len(fields) != 3 {
		return errors.New(`an edge must read "e VERTEX VERTEX"`)
	}
	if len(fields) == 3 {
		if _, err := strconv.ParseFloat(string(fields[2]), 64); err != nil {
			return fmt.Errorf("unexpected %.20q after the edge", fields[2])
		}
		p.noteFirst(&p.weightLine)
	}
	var ends [2]int32
	for i := range ends {
		v, err := parseNumber(fields[i], "vertex", maxVertices)
		if err != nil {
			return err
		}
		if v > p.vertices {
			return fmt.Errorf("vertex %d is above the header's %d vertices", v, p.vertices)
		}
		if v == 0 {
			p.noteFirst(&p.vertexZeroLine)
		}
		if v == p.vertices {
			p.noteFirst(&p.vertexNLine)
		}
		ends[i] = int32(v)
	}
	if ends[0] == ends[1] {
		p.loops++
		p.noteFirst(&p.loopLine)
		return nil
	}
	p.edges = append(p.edges, graph.Edge{U: ends[0], V: ends[1]})
	return nil
}

func parseNumber(field []byte, what string, limit int) (int, error) {
	n, err := strconv.ParseUint(string(field), 10, 64)
	if errors.Is(err, strconv.ErrSyntax) {
		return 0, fmt.Errorf("%s %.20q is not a whole number of 0 or more", what, field)
	}
	if err != nil || n > uint64(limit) {
		return 0, fmt.Errorf("%s %.30s is above the limit of %d", what, field, limit)
	}
	return int(n), nil
}

func (p *dimacsParser) finish() (*File, error) {
	if p.line == 0 {
		return nil, fmt.Errorf("%s: the file is empty", p.name)
	}
	if p.headerLine == 0 {
		return nil, p.errorAt(p.line, `the file ends without a "p edge VERTICES EDGES" header`)
	}
	if p.vertexZeroLine != 0 && p.vertexNLine != 0 {
		return nil, p.errorAt(p.vertexZeroLine, "vertex 0 is outside 1 to %d, and line %d rules out numbering from 0", p.vertices, p.vertexNLine)
	}
	listed := len(p.edges) + p.loops
	cutShort := p.errorAt(p.headerLine, "the header promises %d edges but the file lists %d; it may be cut short", p.promised, listed)
	if listed < p.promised && 2*listed != p.promised {
		return nil, cutShort
	}
	if p.vertexZeroLine == 0 {
		for i := range p.edges {
			p.edges[i].U--
			p.edges[i].V--
		}
	}
	g, err := graph.New(p.vertices, p.edges)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", p.name, err)
	}
	// A header may count each edge twice, but not if the file repeats edges too: that is half a file.
	if listed < p.promised && g.Edges() < len(p.edges) {
		return nil, cutShort
	}
	return &File{Graph: g, Warnings: p.warnings(g, listed)}, nil
}

func (p *dimacsParser) warnings(g *graph.Graph, listed int) (warnings []string) {
	warnAt := func(line int, format string, args ...any) {
		if line != 0 {
			warnings = append(warnings, p.errorAt(line, format, args...).Error())
		}
	}
	if listed < p.promised {
		warnAt(p.headerLine, "the header promises %d edges, twice the %d listed; taking it to count both directions", p.promised, listed)
	}
	if g.Edges() > p.promised {
		warnAt(p.headerLine, "the header promises %d edges but the file has %d; all are kept", p.promised, g.Edges())
	}
	warnAt(p.vertexZeroLine, "vertex 0 appears, so the vertices are read as numbered from 0")
	warnAt(p.loopLine, "self-loop dropped (%d in the file)", p.loops)
	warnAt(p.weightLine, "weights are ignored")
	return warnings
}
