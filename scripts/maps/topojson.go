package main

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/colorbench/colorbench/graph"
)

// A region is a TopoJSON geometry. Its outline is made of numbered arcs, which neighbours share.
type region struct {
	Arcs       any // lists of arc numbers, nested by ring and polygon
	Properties struct{ Name string }
}

// readRegions returns the geometries of one object, sorted by name.
func readRegions(topoJSON []byte, object string) ([]region, error) {
	var topology struct {
		Objects map[string]struct{ Geometries []region }
	}
	if err := json.Unmarshal(topoJSON, &topology); err != nil {
		return nil, err
	}
	regions := topology.Objects[object].Geometries
	if len(regions) == 0 {
		return nil, fmt.Errorf("there are no geometries under %q", object)
	}
	slices.SortStableFunc(regions, func(a, b region) int { return strings.Compare(a.Properties.Name, b.Properties.Name) })
	return regions, nil
}

// borderGraph joins regions that share an arc. Meeting at a point is not enough.
func borderGraph(regions []region) (*graph.Graph, error) {
	owners := map[int][]int32{}
	var edges []graph.Edge
	for i, r := range regions {
		v := int32(i)
		for _, arc := range arcNumbers(r.Arcs) {
			for _, u := range owners[arc] {
				if u != v { // a few regions run along one arc twice
					edges = append(edges, graph.Edge{U: u, V: v})
				}
			}
			owners[arc] = append(owners[arc], v)
		}
	}
	return graph.New(len(regions), edges)
}

func arcNumbers(nested any) (arcs []int) {
	switch nested := nested.(type) {
	case float64:
		arc := int(nested)
		return []int{max(arc, ^arc)} // an arc walked backwards is stored as its complement
	case []any:
		for _, inner := range nested {
			arcs = append(arcs, arcNumbers(inner)...)
		}
	}
	return arcs
}
