package formats

import (
	"bufio"
	"regexp"
)

var paceFormat = format{
	name: "pace", extensions: []string{".gr"},
	detect: detectors{byKeyword: opensWithPACELine},
	read:   readPACE, write: writePACE, ordered: true,
}

// paceLine matches the problems of the PACE challenge whose input is one undirected graph.
var paceLine = regexp.MustCompile(`\A\s*p\s+(tw|td|tdp|tww|cep|ds|vc)\s+\d+\s+\d+\s*\z`)

func opensWithPACELine(s *source) bool {
	probe := s.fresh()
	return probe.nextData(anyComments) && paceLine.Match(probe.text)
}

func writePACE(out *bufio.Writer, f *File) {
	out.WriteString("p tw ")
	writeCounted(out, f)
}

func readPACE(s *source) (*File, error) {
	if !s.nextData(anyComments) || len(s.fields) != 4 || string(s.fields[0]) != "p" {
		return nil, s.errorf(`the header must read "p tw VERTICES EDGES"`)
	}
	n, err := s.number(s.fields[2], "vertex count", maxVertices)
	if err != nil {
		return nil, err
	}
	promised, err := s.number(s.fields[3], "edge count", maxEdges)
	if err != nil {
		return nil, err
	}
	headerLine := s.line
	for s.expect(promised); s.nextData(anyComments); {
		if len(s.fields) != 2 {
			return nil, s.errorf(`an edge must read "VERTEX VERTEX"`)
		}
		if err := s.addNumbered(s.fields[0], s.fields[1], n); err != nil {
			return nil, err
		}
	}
	file, err := s.build(n)
	if err != nil {
		return nil, err
	}
	return file, s.checkPromise(file.Graph, headerLine, promised)
}
