package formats

import (
	"bufio"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/graph/formats/dot"
	"gonum.org/v1/gonum/graph/formats/dot/ast"
)

var dotFormat = format{
	name: "dot", extensions: []string{".dot", ".gv"},
	detect: detectors{bySignature: startsWith(dotStart)},
	read:   readDOT, write: writeDOT, ordered: true,
}

// dotStart passes over the edge "graph theory {}" that NetworkX may write.
var dotStart = regexp.MustCompile(`(?i)\A(\s*(//.*|#.*|(?s:/\*.*?\*/)))*\s*(strict\s+)?(di)?graph\s*("[^"]*"|\s[^\s{]+)?\s*\{(\s*[^\s}']|\s*\}\s*\z)`)

// maxDOTBytes is low because the parser holds the whole syntax tree, and recurses along it.
const maxDOTBytes = 16 << 20

func writeDOT(out *bufio.Writer, f *File) {
	out.WriteString("graph {\n")
	for v := range f.Graph.Vertices() {
		writeLine(out, "  ", ";", v+1)
	}
	for e := range f.Graph.ListedEdges() {
		fmt.Fprintf(out, "  %d -- %d;\n", e.U+1, e.V+1)
	}
	out.WriteString("}\n")
}

var dotErrorLine = regexp.MustCompile(`line=(\d+)|\A(\d+):\d+`)

func readDOT(s *source) (*File, error) {
	if len(s.content) > maxDOTBytes {
		return nil, s.errorf("a DOT file's limit is %d MiB; export an edge list", maxDOTBytes>>20)
	}
	text := []string{string(s.content) + "\n"}
	s.decodeNames(text, 1)
	parsed, err := dot.ParseString(text[0])
	if err != nil {
		if at := dotErrorLine.FindStringSubmatch(err.Error()); at != nil {
			s.line, _ = strconv.Atoi(at[1] + at[2])
		}
		return nil, s.errorf("this is not DOT that can be read: %.160s", strings.Join(strings.Fields(err.Error()), " "))
	}
	if len(parsed.Graphs) != 1 {
		return nil, s.errorf("the file holds more than one graph; put each in a file of its own")
	}
	w := dotWalker{declaredGraph: newDeclaredGraph(s), subgraphs: map[string][]int32{}}
	s.line = 1 // the syntax tree has no positions
	if w.statements(parsed.Graphs[0].Stmts, 0); w.err != nil {
		return nil, w.err
	}
	return w.finish(nil)
}

type dotWalker struct {
	*declaredGraph
	subgraphs map[string][]int32 // a name may be opened again
	pairs     int
	err       error
}

// statements returns the vertices that they mention, unless they are the whole graph's.
func (w *dotWalker) statements(statements []ast.Stmt, depth int) (mentioned []int32) {
	note := func(vertices []int32) []int32 {
		if depth > 0 {
			mentioned = append(mentioned, vertices...)
		}
		return vertices
	}
	for _, statement := range statements {
		switch statement := statement.(type) {
		case *ast.NodeStmt:
			note(w.vertices(statement.Node, depth))
		case *ast.Subgraph:
			note(w.vertices(statement, depth))
		case *ast.EdgeStmt:
			from := note(w.vertices(statement.From, depth))
			for edge := statement.To; edge != nil; edge = edge.To {
				to := note(w.vertices(edge.Vertex, depth))
				w.join(from, to)
				from = to
			}
		}
	}
	return mentioned
}

func (w *dotWalker) vertices(end ast.Vertex, depth int) []int32 {
	if depth > maxNesting {
		w.err = w.errorf("the subgraphs are nested more than %d deep", maxNesting)
	}
	switch end := end.(type) {
	case *ast.Node:
		return []int32{w.vertexNamed(dotName(end.ID))}
	case *ast.Subgraph:
		if w.err != nil {
			return nil
		}
		name := dotName(end.ID)
		members := slices.Concat(w.subgraphs[name], w.statements(end.Stmts, depth+1))
		slices.Sort(members)
		if members = slices.Compact(members); name != "" {
			w.subgraphs[name] = members
		}
		w.spend(len(members))
		return members
	}
	return nil
}

// spend bounds what a short file can make of joined and reopened subgraphs.
func (w *dotWalker) spend(pairs int) {
	if w.pairs += pairs; w.pairs > maxDOTBytes {
		w.err = w.errorf("the subgraphs make more than %d edges; export an edge list", maxDOTBytes)
	}
}

func (w *dotWalker) join(from, to []int32) {
	if w.spend(len(from) * len(to)); w.err != nil {
		return
	}
	for _, u := range from {
		for _, v := range to {
			w.add(u, v)
		}
	}
}

var dotEscapes = strings.NewReplacer(`\"`, `"`, "\\\r\n", "", "\\\n", "", `\\`, `\\`)

// dotName makes one name of a, "a" and <a>.
func dotName(id string) string {
	if strings.HasPrefix(id, `"`) || strings.HasPrefix(id, "<") {
		return dotEscapes.Replace(id[1 : len(id)-1])
	}
	return id
}
