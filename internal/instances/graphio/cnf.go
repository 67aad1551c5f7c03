package graphio

import (
	"bufio"
	"fmt"
	"io"
	"math"

	"github.com/colorbench/colorbench/graph"
)

// WriteCNF writes the plain encoding of k-colouring. Variable v*k+c+1 says that
// vertex v has colour c, both from 0. A model may give a vertex several colours, any of which serves.
func WriteCNF(w io.Writer, g *graph.Graph, k int) error {
	if k < 1 || k > math.MaxInt32/max(g.Vertices(), 1) {
		return fmt.Errorf("CNF needs a k of 1 or more and under 2³¹ variables, not k = %d on %d vertices", k, g.Vertices())
	}
	out := bufio.NewWriter(w)
	writeLine(out, "p cnf ", "", g.Vertices()*k, g.Vertices()+g.Edges()*k)
	var clause []int
	for v := range g.Vertices() {
		clause = clause[:0]
		for c := range k {
			clause = append(clause, v*k+c+1)
		}
		writeLine(out, "", " 0", clause...)
	}
	for e := range g.ListedEdges() {
		for c := range k {
			writeLine(out, "", " 0", -(int(e.U)*k + c + 1), -(int(e.V)*k + c + 1))
		}
		if _, err := out.Write(nil); err != nil { // a failed write need not be repeated for every clause
			return err
		}
	}
	return out.Flush()
}
