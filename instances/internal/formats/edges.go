package formats

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var edgesFormat = format{
	name: "edges", extensions: []string{".edges", ".edgelist", ".el", ".tsv", ".csv", ".txt"},
	detect: detectors{byDefault: func(*source) (bool, error) { return true, nil }},
	read:   readEdges, write: writeEdges, refuses: refuseIsolated, ordered: true, labelled: true,
}

const edgeComments = "#%"

func refuseIsolated(f *File) error {
	for v := range f.Graph.Vertices() {
		if f.Graph.Degree(v) == 0 {
			return fmt.Errorf("an edge list cannot hold vertex %s, which has no neighbours; use another format", f.Label(v))
		}
	}
	if f.Graph.Vertices() == 0 {
		return fmt.Errorf("an edge list cannot hold a graph without vertices; use another format")
	}
	return nil
}

// writeEdges states the size in a comment, as SNAP does, which also tells the file from METIS.
func writeEdges(out *bufio.Writer, f *File) {
	fmt.Fprintf(out, "# Nodes: %d Edges: %d\n", f.Graph.Vertices(), f.Graph.Edges())
	label, separator := f.Label, " "
	if slices.ContainsFunc(f.Labels, func(label string) bool { return strings.Trim(label, "0123456789") != "" }) {
		out.WriteString("source,target\n")
		label, separator = func(v int) string { return `"` + strings.ReplaceAll(f.Labels[v], `"`, `""`) + `"` }, ","
	}
	for e := range f.Graph.ListedEdges() {
		out.WriteString(label(int(e.U)) + separator + label(int(e.V)) + "\n")
	}
}

var (
	snapSize   = regexp.MustCompile(`(?im)^#\s*Nodes:\s*\d+\s+Edges:\s*(\d+)`)
	columnName = regexp.MustCompile(`(?i)\A((source|target|from|to|src|dst|dest|destination|tail|head|start|end)[ _.]?(node|vertex)?[ _.]?(id)?|(node|vertex|id)[ _.]?[12ab])\z`)
)

// An edgeList reads rows whose first two columns are the ends of an edge.
type edgeList struct {
	*source
	separator byte // 0 for white space
	width     int
	hasHeader bool
	ends      endpoints
}

func readEdges(s *source) (*File, error) {
	l := &edgeList{source: s}
	firstLine, err := l.readRows()
	if err != nil {
		return nil, err
	}
	if len(l.ends.ids) == 0 {
		return nil, s.errorf("the file has no edges")
	}
	if s.detected && !l.hasHeader && l.ends.startsWithCounts() && !snapSize.Match(s.start()) {
		return nil, s.errorAt(firstLine, "this may be an edge, or the counts of vertices and edges; put # before counts, or pass --format edges")
	}
	if s.detected && l.width > 2 && len(l.ends.ids) == 2*l.width && l.ends.names == nil && slices.Max(l.ends.ids) <= 1 {
		return nil, s.errorAt(firstLine, "this looks like an adjacency matrix, which cannot be read; if its rows are edges, pass --format edges")
	}
	labels, vertices := l.ends.addTo(s, firstLine)
	file, err := s.build(vertices)
	if err != nil {
		return nil, err
	}
	file.Labels = labels
	if l.width > 2 {
		s.warnAt(firstLine, "columns after the second are ignored")
	}
	if g := file.Graph; l.ends.names != nil && !l.hasHeader && g.Edges() > 1 && g.Degree(0) == 1 && g.Degree(1) == 1 && g.Adjacent(0, 1) {
		s.warnAt(firstLine, "%q and %q are read as vertices; if this is a header, put # before it", labels[0], labels[1])
	}
	if at := snapSize.FindSubmatchIndex(s.start()); at != nil {
		promised, _ := digits(s.content[at[2]:at[3]])
		if listed := int64(len(s.edges) + s.loops); listed < promised && 2*listed != promised {
			return nil, s.errorAt(1+bytes.Count(s.content[:at[0]], []byte("\n")), "the header promises %d edges but the file lists %d; it may be cut short", promised, listed)
		}
	}
	return file, nil
}

func (l *edgeList) readRows() (firstLine int, err error) {
	var first [2][]byte
	for rows := 0; l.nextData(edgeComments); {
		if rows == 0 && bytes.HasPrefix(l.text, []byte("sep=")) || bytes.HasPrefix(l.fields[0], []byte("//")) {
			continue
		}
		if rows == 0 {
			l.separator = separatorOf(l.text, l.fields)
		}
		if err := l.split(); err != nil {
			return 0, err
		} else if len(l.fields) == 0 {
			continue
		}
		if rows++; rows == 1 {
			firstLine, l.width = l.line, len(l.fields)
		}
		if err := l.checkRow(rows); err != nil {
			return 0, err
		}
		if rows == 1 {
			first = [2][]byte(l.fields)
			if l.hasHeader = l.isHeader(); l.hasHeader {
				continue
			}
		}
		l.ends.add(l.fields[0], l.fields[1], l.line)
	}
	if l.hasHeader && !(columnName.Match(first[0]) && columnName.Match(first[1])) {
		l.warnAt(firstLine, "%.20q and %.20q are read as a header, since all other vertices are numbers", first[0], first[1])
	}
	return firstLine, nil
}

// isHeader recognises the first row by its column names, or as words above nothing but numbers.
func (l *edgeList) isHeader() bool {
	if columnName.Match(l.fields[0]) && columnName.Match(l.fields[1]) {
		return true
	}
	if isReal(l.fields[0]) || isReal(l.fields[1]) {
		return false
	}
	rest, rows := &edgeList{source: l.fresh(), separator: l.separator}, 0
	for rest.rest = l.rest; rest.nextData(edgeComments) && rest.split() == nil; {
		if len(rest.fields) < 2 {
			continue
		}
		if rows++; !isReal(rest.fields[0]) || !isReal(rest.fields[1]) {
			return false
		}
	}
	return rows > 0
}

var quoted = regexp.MustCompile(`"[^"]*"|\{.*\}`)

func separatorOf(line []byte, words [][]byte) byte {
	bare := quoted.ReplaceAll(bytes.TrimSpace(line), []byte("q"))
	if len(words) > 1 && isReal(words[0]) && isReal(words[1]) {
		return 0
	}
	for _, separator := range []byte("\t;,") {
		if bytes.IndexByte(bare, separator) >= 0 {
			return separator
		}
	}
	return 0
}

// split replaces the line's words by its columns, less the empty ones at the end and any comment.
func (l *edgeList) split() error {
	switch {
	case bytes.IndexByte(l.text, '"') >= 0:
		reader := csv.NewReader(bytes.NewReader(bytes.TrimSpace(l.text)))
		if reader.Comma, reader.TrimLeadingSpace = rune(l.separator), l.separator != '\t'; l.separator == 0 {
			reader.Comma = ' '
		}
		columns, err := reader.Read()
		if err != nil {
			return l.errorf("the quotes do not pair up")
		}
		l.fields = l.fields[:0]
		for _, column := range columns {
			l.fields = append(l.fields, []byte(strings.TrimSpace(column)))
		}
	case l.separator != 0:
		l.fields = l.fields[:0]
		for rest, more := l.text, true; more; {
			var column []byte
			column, rest, more = bytes.Cut(rest, []byte{l.separator})
			l.fields = append(l.fields, bytes.TrimSpace(column))
		}
	case len(l.fields) > 2:
		// NetworkX writes an edge's attributes in braces.
		if at := slices.IndexFunc(l.fields[2:], func(field []byte) bool { return startsWithAny(field, "#{") }); at >= 0 {
			l.fields = l.fields[:2+at]
		}
	}
	for len(l.fields) > 0 && len(l.fields[len(l.fields)-1]) == 0 {
		l.fields = l.fields[:len(l.fields)-1]
	}
	return nil
}

// checkRow refuses what is more likely an adjacency list, a matrix or prose than edges.
func (l *edgeList) checkRow(row int) error {
	const mostBareColumns = 4 // two ends, a weight and a time
	const otherwise = "if this is another format, name it with --format"
	switch fields := l.fields; {
	case len(fields) < 2 || len(fields[0]) == 0 || len(fields[1]) == 0:
		return l.errorf("an edge needs two vertices, but the line is %.40q; %s", bytes.TrimSpace(l.text), otherwise)
	case len(fields) > l.width, len(fields) < l.width && !(l.hasHeader && l.separator != 0):
		return l.errorf("the line has %d columns, but the first has %d, so this is no edge list; %s", len(fields), l.width, otherwise)
	case len(fields) == 2 || l.hasHeader || !l.detected || row == 1 && l.isHeader():
		return nil
	case len(fields) > mostBareColumns || !isReal(fields[2]) && !isReal(bytes.Replace(fields[2], []byte(","), []byte("."), 1)):
		return l.errorf("%.40q does not look like an edge; if its first two columns are one, pass --format edges", bytes.TrimSpace(l.text))
	default:
		return nil
	}
}
