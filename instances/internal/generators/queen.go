package generators

import (
	"github.com/colorbench/colorbench/graph"
)

var queenFamily = Family{
	Name: "queen", Summary: "a queen's moves on a board", Parameters: []Parameter{whole("rows", "rows", 1, 300), whole("columns", "columns", 1, 300)},
	build: func(_ uint64, v values) (*graph.Graph, error) {
		return Queen(v.int("rows"), v.int("columns")), nil
	},
}

// Queen joins the squares of a board, numbered row by row, between which a queen can move.
func Queen(rows, columns int) *graph.Graph {
	var edges []graph.Edge
	for square := range rows * columns {
		for _, step := range [][2]int{{0, 1}, {1, -1}, {1, 0}, {1, 1}} {
			r, c := square/columns+step[0], square%columns+step[1]
			for ; r < rows && c >= 0 && c < columns; r, c = r+step[0], c+step[1] {
				edges = append(edges, edge(square, r*columns+c))
			}
		}
	}
	return build(rows*columns, edges)
}
