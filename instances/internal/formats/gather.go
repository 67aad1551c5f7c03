package formats

import (
	"fmt"

	"github.com/colorbench/colorbench/graph"
)

func (s *source) add(u, v int32) {
	if u == v {
		s.loops++
		s.noteFirst(&s.loopLine)
	} else if len(s.edges) <= maxEdges {
		s.edges = append(s.edges, graph.Edge{U: u, V: v})
	}
}

// addNumbered adds an edge between vertices numbered from 1.
func (s *source) addNumbered(from, to []byte, vertices int) error {
	u, err := s.vertex(from, vertices)
	if err != nil {
		return err
	}
	v, err := s.vertex(to, vertices)
	if err == nil {
		s.add(u, v)
	}
	return err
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
	case s.isWhole:
		s.warnAt(headerLine, "the header promises %d edges, but the matrix is whole and has %d", promised, distinct)
	case promised > listed:
		return s.errorAt(headerLine, "the header promises %d edges but the file lists %d; it may be cut short", promised, listed)
	default:
		return s.errorAt(headerLine, "the header promises %d edges but the file lists %d different ones; it may be cut short", promised, distinct)
	}
	return nil
}
