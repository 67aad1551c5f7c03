package graphio

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"math"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/colorbench/colorbench/graph"
)

// A source is a file's unpacked content, with a reader's place in it and what it has gathered.
type source struct {
	name     string
	content  []byte
	detected bool // the user did not name the format

	rest    []byte
	line    int
	text    []byte // of that line
	fields  [][]byte
	tooLong bool

	edges           []graph.Edge // without self-loops
	loops, loopLine int
	warnings        []string
}

func open(r io.Reader, name string) (*source, error) {
	content, err := unpack(r)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return nil, fmt.Errorf("%s: the file is cut short: %w", name, err)
	case err != nil:
		return nil, fmt.Errorf("%s: %w", name, err)
	case len(content) > maxFileBytes:
		return nil, fmt.Errorf("%s: unpacked, the file is above the limit of %d MiB", name, maxFileBytes>>20)
	}
	if !binaryStart.Match(content) {
		if content, err = plainText(content); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	s := &source{name: name, content: content, rest: content}
	return s, refuseOtherFiles(s)
}

func unpack(r io.Reader) ([]byte, error) {
	buffered := bufio.NewReader(r)
	if magic, _ := buffered.Peek(2); bytes.Equal(magic, []byte{0x1f, 0x8b}) {
		unzipped, err := gzip.NewReader(buffered)
		if err != nil {
			return nil, err
		}
		buffered = bufio.NewReader(unzipped)
	}
	return io.ReadAll(io.LimitReader(buffered, maxFileBytes+1))
}

// plainText undoes UTF-16, byte-order marks and the line ends of old Macs.
func plainText(content []byte) (text []byte, err error) {
	text = bytes.TrimPrefix(content, []byte("\ufeff"))
	switch start := string(text[:min(len(text), 4)]) + "    "; {
	case start[:2] == "\xff\xfe" || start[:2] == "\xfe\xff":
		text, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), text)
	case start[0] != 0 && start[1] == 0 && start[3] == 0:
		text, err = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder().Bytes(text)
	case start[0] == 0 && start[1] != 0 && start[2] == 0:
		text, err = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder().Bytes(text)
	}
	text = bytes.TrimSuffix(text, []byte("\x1a")) // the end-of-file mark of DOS
	// Where lines end in line feeds, a carriage return is white space: some DIMACS files have one inside each edge.
	if body := bytes.TrimRight(text, "\r\n"); !bytes.Contains(body[:min(len(body), 1<<16)], []byte("\n")) && bytes.Contains(body, []byte("\r")) {
		text = bytes.ReplaceAll(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	return text, err
}

// fresh returns a source at the start of the same content.
func (s *source) fresh() *source {
	return &source{name: s.name, content: s.content, detected: s.detected, rest: s.content}
}

// nextLine moves on a line, and splits it at white space.
func (s *source) nextLine() bool {
	if len(s.rest) == 0 {
		return false
	}
	s.line++
	s.text, s.rest, _ = bytes.Cut(s.rest, []byte("\n"))
	if s.tooLong = len(s.text) > maxLineBytes; s.tooLong {
		s.rest = nil
		return false
	}
	s.fields = s.fields[:0]
	for text, i := s.text, 0; i < len(text); i++ {
		start := i
		for i < len(text) && !isSpace[text[i]] {
			i++
		}
		if i > start {
			s.fields = append(s.fields, text[start:i])
		}
	}
	return true
}

var isSpace = [256]bool{' ': true, '\t': true, '\r': true, '\v': true, '\f': true}

// nextData moves to the next line that is neither blank nor starts with one of the comment marks.
func (s *source) nextData(marks string) bool {
	for s.nextLine() {
		if len(s.fields) > 0 && !startsWithAny(s.fields[0], marks) {
			return true
		}
	}
	return false
}

func startsWithAny(field []byte, marks string) bool {
	for i := range len(marks) {
		if field[0] == marks[i] {
			return true
		}
	}
	return false
}

func (s *source) errorAt(line int, format string, args ...any) error {
	return fmt.Errorf("%s:%d: %s", s.name, max(line, 1), fmt.Sprintf(format, args...))
}

func (s *source) errorf(format string, args ...any) error { return s.errorAt(s.line, format, args...) }

// warnAt does nothing for line 0, which stands for something that never happened.
func (s *source) warnAt(line int, format string, args ...any) {
	if line != 0 {
		s.warnings = append(s.warnings, s.errorAt(line, format, args...).Error())
	}
}

func (s *source) noteFirst(line *int) {
	if *line == 0 {
		*line = s.line
	}
}

// digits parses a whole number, and saturates rather than overflow.
func digits(field []byte) (n int64, ok bool) {
	for _, c := range field {
		if c < '0' || c > '9' {
			return 0, false
		}
		if n > math.MaxInt64/10-1 {
			n = math.MaxInt64
		} else {
			n = 10*n + int64(c-'0')
		}
	}
	return n, len(field) > 0
}

func (s *source) number(field []byte, what string, limit int) (int, error) {
	switch n, ok := digits(field); {
	case !ok:
		return 0, s.errorf("%s %.20q is not a whole number of 0 or more", what, field)
	case n > int64(limit):
		return 0, s.errorf("%s %.30s is above the limit of %d", what, field, limit)
	default:
		return int(n), nil
	}
}

// vertex parses a vertex numbered from 1, and returns it numbered from 0.
func (s *source) vertex(field []byte, vertices int) (int32, error) {
	v, err := s.number(field, "vertex", maxVertices)
	if err == nil && (v < 1 || v > vertices) {
		err = s.errorf("vertex %d is outside 1 to %d", v, vertices)
	}
	return int32(v - 1), err
}

func (s *source) add(u, v int32) {
	if u == v {
		s.loops++
		s.noteFirst(&s.loopLine)
	} else if len(s.edges) <= maxEdges {
		s.edges = append(s.edges, graph.Edge{U: u, V: v})
	}
}

// expect makes room for the edges that a header promises, as far as the content could hold them.
func (s *source) expect(edges int) { s.edges = make([]graph.Edge, 0, min(edges, len(s.content)/4)) }

func (s *source) build(vertices int) (*File, error) {
	if len(s.edges) > maxEdges || vertices > maxVertices {
		return nil, fmt.Errorf("%s: the graph is above the limit of %d vertices or %d edges", s.name, maxVertices, maxEdges)
	}
	g, err := graph.New(vertices, s.edges)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", s.name, err)
	}
	s.warnAt(s.loopLine, "self-loop dropped (%d in the file)", s.loops)
	return &File{Graph: g}, nil
}

// checkPromise compares a graph with its header, which may count each edge once or in both directions.
func (s *source) checkPromise(g *graph.Graph, headerLine, promised int) error {
	listed, distinct := len(s.edges)+s.loops, g.Edges()
	doubled := promised >= 2*distinct && promised <= 2*(distinct+s.loops)
	switch {
	case promised >= distinct && promised <= distinct+s.loops, doubled && listed >= promised:
	case doubled && distinct == len(s.edges):
		s.warnAt(headerLine, "the header promises %d edges, twice the %d listed; taking it to count both directions", promised, listed)
	case promised < distinct:
		s.warnAt(headerLine, "the header promises %d edges but the file has %d; all are kept", promised, distinct)
	case promised == listed:
		s.warnAt(headerLine, "of the %d edges that the header promises, only %d are different", promised, distinct)
	case promised > listed:
		return s.errorAt(headerLine, "the header promises %d edges but the file lists %d; it may be cut short", promised, listed)
	default:
		return s.errorAt(headerLine, "the header promises %d edges but the file lists %d different ones; it may be cut short", promised, distinct)
	}
	return nil
}
