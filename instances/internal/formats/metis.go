package formats

import (
	"bufio"
	"regexp"
	"slices"

	"github.com/colorbench/colorbench/graph"
)

var metisFormat = format{
	name: "metis", extensions: []string{".graph", ".metis"},
	detect: detectors{byExtension: hasExtensionOf("metis"), byParsing: parsesAsMETIS},
	read:   readMETIS, write: writeMETIS, ordered: true,
}

// parsesAsMETIS reads the whole file, since METIS and an edge list can look alike.
func parsesAsMETIS(s *source) (bool, error) {
	probe := s.fresh()
	if !probe.nextData("%") || !isMETISHeader(probe.fields) {
		return false, nil
	}
	if _, notMETIS := readMETIS(s.fresh()); notMETIS != nil {
		return false, nil
	}
	if hasEvenRows(s.fresh()) {
		return false, probe.errorf("this reads both as METIS and as an edge list; choose with --format metis or --format edges")
	}
	return true, nil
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

var metisFlags = regexp.MustCompile(`\A[01]{1,3}\z`)

func isMETISHeader(fields [][]byte) bool {
	notNumber := func(field []byte) bool {
		_, is := digits(field)
		return !is
	}
	return len(fields) >= 2 && len(fields) <= 4 && !slices.ContainsFunc(fields, notNumber) && (len(fields) == 2 || metisFlags.Match(fields[2]))
}

// metisLayout returns how many fields come before a row's neighbours, and how many each neighbour takes.
func metisLayout(header [][]byte) (leading, stride int) {
	var flags, weights int64 = 0, 1
	if len(header) > 2 {
		flags, _ = digits(header[2])
	}
	if len(header) > 3 {
		weights, _ = digits(header[3])
	}
	return int(flags/100 + flags/10%10*min(weights, maxLineBytes)), 1 + int(flags%10)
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
	if edges := interleaveRows(n, s.edges); edges != nil {
		if file.Graph, err = graph.New(n, edges); err != nil {
			return nil, err
		}
	}
	if leading > 0 || stride > 1 {
		s.warnAt(headerLine, "weights are ignored")
	}
	return file, nil
}

// interleaveRows orders the edges so that each vertex's listed neighbours are its row. The arcs are
// the rows, one after another. It returns nil if the order of first appearance already does that,
// or if the rows contradict each other, so that no order does.
func interleaveRows(vertices int, arcs []graph.Edge) []graph.Edge {
	next := slices.Repeat([]int{len(arcs)}, vertices) // each row's first arc that is not yet listed
	for i, arc := range slices.Backward(arcs) {
		next[arc.U] = i
	}
	remains := func(v int32) bool { return next[v] < len(arcs) && arcs[next[v]].U == v }
	edges := make([]graph.Edge, 0, len(arcs)/2)
	var waiting []int32 // each for the row of the one after it
	reordered := false
	for first := range int32(vertices) {
		for remains(first) {
			for waiting = append(waiting, first); len(waiting) > 0; {
				v := waiting[len(waiting)-1]
				if !remains(v) || len(waiting) > vertices {
					return nil
				}
				if u := arcs[next[v]].V; remains(u) && arcs[next[u]].V == v {
					edges, waiting = append(edges, arcs[next[v]]), waiting[:len(waiting)-1]
					next[v]++
					next[u]++
				} else {
					waiting, reordered = append(waiting, u), true
				}
			}
		}
	}
	if !reordered {
		return nil
	}
	return edges
}
