package suite

import (
	"errors"

	"github.com/dustin/go-humanize"
)

// MaxCells is the one limit on a suite's size. It stops a slipped digit before that fills the memory.
const MaxCells = 1_000_000

var errTooManyCells = errors.New("this makes more cells than a suite's limit of " + humanize.Comma(MaxCells) +
	" (graphs × values of k × solvers × seeds); use fewer, or split the suite")

// fits reports the product of the counts as a mistake if it is above the limit.
func fits(at value, counts ...int) bool {
	product := 1.0
	for _, count := range counts {
		product *= float64(count)
	}
	if product > MaxCells {
		at.failf("%v", errTooManyCells)
	}
	return product <= MaxCells
}
