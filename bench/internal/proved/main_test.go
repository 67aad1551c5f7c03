package main

import (
	"testing"

	"github.com/colorbench/colorbench/bench/internal/record"
)

func TestBoundsOutsideThePublishedOnesAreFound(t *testing.T) {
	known, err := readKnown("../../known.csv")
	if err != nil {
		t.Fatal(err)
	}
	for bounds, wrong := range map[[2]int]bool{{4, 4}: false, {2, 0}: false, {5, 6}: true, {2, 3}: true} {
		row := record.Row{Key: record.Key{Graph: "myciel3_shuffled1"}, Status: record.Timeout, Lower: bounds[0], Upper: bounds[1]}
		if err := contradictions([]record.Row{row}, known); (err != nil) != wrong {
			t.Errorf("%v: %v", bounds, err)
		}
	}
}
