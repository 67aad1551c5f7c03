package formats

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"
)

var graphMLFormat = format{
	name: "graphml", extensions: []string{".graphml"},
	detect: detectors{bySignature: startsWith(graphMLStart)},
	read:   readGraphML, write: writeGraphML, ordered: true, labelled: true,
}

var graphMLStart = regexp.MustCompile(`(?s)\A\s*(<[?!].*?>\s*)*<(\w+:)?graphml[\s>]`)

func writeGraphML(out *bufio.Writer, f *File) {
	id := func(v int) string {
		var escaped bytes.Buffer
		xml.EscapeText(&escaped, []byte(f.Label(v))) // a Buffer cannot fail
		return escaped.String()
	}
	out.WriteString(xml.Header + "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n<graph edgedefault=\"undirected\">\n")
	for v := range f.Graph.Vertices() {
		fmt.Fprintf(out, "<node id=\"%s\"/>\n", id(v))
	}
	for e := range f.Graph.ListedEdges() {
		fmt.Fprintf(out, "<edge source=\"%s\" target=\"%s\"/>\n", id(int(e.U)), id(int(e.V)))
	}
	out.WriteString("</graph>\n</graphml>\n")
}

type graphMLParser struct {
	*declaredGraph
	path   []string // the open elements
	graphs int
}

func readGraphML(s *source) (*File, error) {
	decoder := xml.NewDecoder(bytes.NewReader(s.content))
	decoder.CharsetReader = func(label string, r io.Reader) (io.Reader, error) {
		if utf8.Valid(s.content) { // UTF-16 is undone already
			return r, nil
		}
		encoding, err := htmlindex.Get(label)
		if err != nil {
			return nil, err
		}
		return encoding.NewDecoder().Reader(r), nil
	}
	p := graphMLParser{declaredGraph: newDeclaredGraph(s)}
	for {
		token, err := decoder.Token()
		s.line, _ = decoder.InputPos()
		if syntax, is := errors.AsType[*xml.SyntaxError](err); is {
			return nil, s.errorf("the XML is damaged or cut short: %.80s", syntax.Msg)
		} else if err == io.EOF && p.graphs > 0 {
			return p.finish(nil)
		} else if err == io.EOF {
			return nil, s.errorf("the file has no graph element")
		} else if err != nil {
			return nil, s.errorf("%v", err)
		}
		switch element := token.(type) {
		case xml.StartElement:
			if err := p.open(element); err != nil {
				return nil, err
			}
		case xml.EndElement:
			p.path = p.path[:len(p.path)-1]
		}
	}
}

func (p *graphMLParser) open(element xml.StartElement) error {
	name, parent := element.Name.Local, ""
	if len(p.path) > 0 {
		parent = p.path[len(p.path)-1]
	}
	if parent == "data" || parent == "key" { // what they hold is another program's
		name = parent
	}
	if p.path = append(p.path, name); len(p.path) > maxNesting {
		return p.errorf("the elements are nested more than %d deep", maxNesting)
	}
	attributes := map[string]string{}
	for _, a := range element.Attr {
		attributes[a.Name.Local] = a.Value
	}
	switch {
	case name == "graph" && parent != "graphml":
		return p.errorf("a node holds a graph of its own, and so may be a vertex or only a group; ungroup it")
	case name == "graph":
		if p.graphs++; p.graphs > 1 {
			return p.errorf("the file holds more than one graph; put each in a file of its own")
		}
	case name == "hyperedge":
		return p.errorf("a hyperedge makes this a hypergraph, which is a different problem")
	case name == "node" && attributes["id"] == "", name == "edge" && (attributes["source"] == "" || attributes["target"] == ""):
		return p.errorf("a node needs an id, and an edge a source and a target")
	case name == "node":
		return p.declare(attributes["id"])
	case name == "edge":
		p.connect(attributes["source"], attributes["target"])
	}
	return nil
}
