// Order fits the Pentium II model to each numbering of the graphs in a run of bench/order.toml.
package main

import (
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/colorbench/colorbench/bench/internal/paper/pentium"
	"github.com/colorbench/colorbench/bench/internal/record"
)

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: order RESULT-FOLDER")
		os.Exit(2)
	}
	results, err := record.Load(os.Args[1])
	if err == nil {
		err = printFits(os.Stdout, results)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "order:", err)
		os.Exit(1)
	}
}

// filesOrder stands for the graphs that no seed renumbered.
const filesOrder = -1

// bySeed splits the rows by the seed of their renumbering, and gives each graph its name in the paper.
func bySeed(rows []record.Row) map[int][]record.Row {
	split := map[int][]record.Row{}
	for _, row := range rows {
		name, suffix, _ := strings.Cut(row.Graph, "_shuffled")
		seed, err := strconv.Atoi(suffix)
		if err != nil {
			name, seed = row.Graph, filesOrder
		}
		row.Graph = name
		split[seed] = append(split[seed], row)
	}
	return split
}

func printFits(w io.Writer, r *record.Results) error {
	if !pentium.CountsWork(r.Manifest) {
		return fmt.Errorf("a folder of result format %d has no counts of work; run the suite into a new one", r.Manifest.FormatVersion)
	}
	if found := r.Contradictions(); len(found) > 0 {
		return fmt.Errorf("%w: %s", record.ErrContradictory, found[0])
	}
	fmt.Fprintln(w, "Table 1's timed refutations, with the costs fitted to each order anew and each graph predicted from the others:")
	out := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(out, "order\twithin 2×\toff by more\tmedian error\trank correlation\ttimed out (already off)\tnot judged otherwise")
	split := bySeed(r.Rows)
	for _, seed := range slices.Sorted(maps.Keys(split)) {
		name := fmt.Sprint("renumbered, seed ", seed)
		if seed == filesOrder {
			name = "the files' own"
		}
		a := pentium.Fit(&record.Results{Rows: split[seed]}).Accuracy
		fmt.Fprintf(out, "%s\t%d of %d\t%d\t%.2f×\t%.2f\t%d (%d)\t%d\n",
			name, a.Within, a.Judged, a.Off(), a.MedianError, a.RankCorrelation, a.TimedOut, a.TimedOutBeyond, a.InSample+a.Absent)
	}
	return out.Flush()
}
