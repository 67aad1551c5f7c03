package main

import (
	"slices"
	"testing"

	"github.com/colorbench/colorbench/graph"
)

func TestRegionsThatShareAnArcAreNeighbors(t *testing.T) {
	regions, err := readRegions([]byte(`{"objects": {"lands": {"geometries": [
		{"properties": {"name": "Twice along one arc"}, "arcs": [[3, -4, -3]]},
		{"properties": {"name": "Exclave"}, "arcs": [[[-1]], [[2]]]},
		{"properties": {"name": "Island"}, "arcs": [[4]]},
		{"properties": {"name": "Coast"}, "arcs": [[0, 1]]}]}}}`), "lands")
	if err != nil {
		t.Fatal(err)
	}
	g, err := borderGraph(regions)
	if err != nil {
		t.Fatal(err)
	}
	if got, want := slices.Collect(g.AllEdges()), []graph.Edge{{U: 0, V: 1}, {U: 1, V: 3}}; !slices.Equal(got, want) {
		t.Errorf("edges = %v, want %v", got, want)
	}
}
