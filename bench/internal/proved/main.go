// Command proved counts the graphs that each solver of a result folder proved
// optimal, and fails if a bound contradicts the published ones.
//
// Usage: proved RESULTS KNOWN.csv
package main

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/record"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 {
		log.Fatal("usage: proved RESULTS KNOWN.csv")
	}
	results, errResults := record.Load(os.Args[1])
	known, errKnown := readKnown(os.Args[2])
	if err := errors.Join(errResults, errKnown); err != nil {
		log.Fatal(err)
	}
	count(os.Stdout, results)
	if err := contradictions(results.Rows, known); err != nil {
		log.Fatal(err)
	}
	fmt.Println("No bound contradicts", os.Args[2])
}

func readKnown(path string) (map[string]record.Bounds, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	reader := csv.NewReader(strings.NewReader(string(text)))
	reader.Comment = '#'
	rows, err := reader.ReadAll()
	known := map[string]record.Bounds{}
	for _, row := range rows {
		lower, errLower := strconv.Atoi(row[len(row)-2])
		upper, errUpper := strconv.Atoi(row[len(row)-1])
		if errLower == nil && errUpper == nil {
			known[row[0]] = record.Bounds{Lower: lower, Upper: upper}
		}
	}
	return known, err
}

func count(w io.Writer, results *record.Results) {
	cells := record.Summarize(results.Rows)
	for _, e := range results.Manifest.Experiments {
		for _, solver := range e.Solvers {
			proved, gap, unbounded := 0, 0, 0
			for _, g := range e.Graphs {
				switch cell := cells[e.Key(g.Graph, 0, solver)]; {
				case cell.Status == record.Optimal:
					proved++
				case cell.Implies().Upper == 0:
					unbounded++
				default:
					gap += cell.Upper - cell.Lower
				}
			}
			fmt.Fprintf(w, "%-10s %-10s proved %d of %d; summed gap of the others %d, leaving out %d without a colouring\n",
				e.Name, solver.Name, proved, len(e.Graphs), gap, unbounded)
		}
	}
}

func contradictions(rows []record.Row, known map[string]record.Bounds) (err error) {
	for _, row := range rows {
		name, _, _ := strings.Cut(row.Graph, "_shuffled")
		published, listed := known[name]
		if claim := row.Implies(); !listed {
			err = errors.Join(err, fmt.Errorf("%s has no published bounds", name))
		} else if both := claim.Tighten(published); both.Lower > both.Upper {
			err = errors.Join(err, fmt.Errorf("%v: %d to %d, but published %d to %d", row.Key, claim.Lower, claim.Upper, published.Lower, published.Upper))
		}
	}
	return err
}
