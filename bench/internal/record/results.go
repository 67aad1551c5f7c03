package record

import (
	"slices"
	"time"
)

// Results is a result folder in memory.
type Results struct {
	Manifest Manifest
	Rows     []Row
	Warnings []string // what reading had to repair or pass over
}

// A Cell is what all the rows of one key amount to.
type Cell struct {
	// Row is the most telling row: a wrong answer, else the first verdict, else
	// the attempt with the longest limit. With a verdict, CPU is the median of Samples.
	Row
	// Samples are the CPU times of the rows with a verdict, in the order measured.
	Samples []time.Duration
	// Repeats counts the rows after the first verdict, however they ended.
	Repeats int
}

// Cells maps the key of every cell that has been run to its outcome.
type Cells map[Key]Cell

// Summarize folds rows into cells.
func Summarize(rows []Row) Cells {
	cells := Cells{}
	for _, row := range rows {
		cells.Add(row)
	}
	return cells
}

// Add folds one more row into its cell.
func (cells Cells) Add(row Row) {
	cell, seen := cells[row.Key]
	if len(cell.Samples) > 0 {
		cell.Repeats++
	}
	if !seen || supersedes(row, cell.Row) {
		cell.Row = row
	}
	if row.Status.Finished() {
		cell.Samples = append(cell.Samples, row.CPU)
	}
	if cell.Status.Finished() {
		sorted := slices.Sorted(slices.Values(cell.Samples))
		cell.CPU = (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
	}
	cells[row.Key] = cell
}

func supersedes(row, old Row) bool {
	switch {
	case old.Status == Wrong:
		return false
	case row.Status == Wrong:
		return true
	case old.Status.Finished():
		return false
	default:
		return row.Status.Finished() || row.Limit >= old.Limit
	}
}
