// Package cnf encodes k-colouring for SAT solvers, in the DIMACS CNF format.
package cnf

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strconv"

	"github.com/colorbench/colorbench/graph"
)

// Write writes the plain encoding of k-colouring. Variable v*k+c+1 says that
// vertex v has colour c, both from 0. A model may give a vertex several colours, any of which serves.
func Write(w io.Writer, g *graph.Graph, k int) error {
	if k < 1 || k > math.MaxInt32/max(g.Vertices(), 1) {
		return fmt.Errorf("CNF needs a k of 1 or more and under 2³¹ variables, not k = %d on %d vertices", k, g.Vertices())
	}
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "p cnf %d %d\n", g.Vertices()*k, g.Vertices()+g.Edges()*k)
	var clause []int
	for v := range g.Vertices() {
		clause = clause[:0]
		for c := range k {
			clause = append(clause, v*k+c+1)
		}
		writeClause(out, clause...)
	}
	for e := range g.ListedEdges() {
		for c := range k {
			writeClause(out, -(int(e.U)*k + c + 1), -(int(e.V)*k + c + 1))
		}
		if _, err := out.Write(nil); err != nil { // a failed write need not be repeated for every clause
			return err
		}
	}
	return out.Flush()
}

// writeClause avoids the cost of fmt.
func writeClause(out *bufio.Writer, literals ...int) {
	line := out.AvailableBuffer()
	for _, literal := range literals {
		line = append(strconv.AppendInt(line, int64(literal), 10), ' ')
	}
	out.Write(append(line, "0\n"...)) // Flush reports any failure
}
