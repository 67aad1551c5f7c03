// Package colors renumbers colourings, for the built-in solvers and for external programs' answers.
package colors

import "slices"

// ByFirstUse renumbers the colours without gaps, from first, in the order in which the vertices use them.
func ByFirstUse[C int | int32](coloring []C, first C) (renumbered []C, count int) {
	return renumber(coloring, coloring, first)
}

// Ascending renumbers the colours without gaps, from first, keeping their order.
func Ascending[C int | int32](coloring []C, first C) (renumbered []C, count int) {
	order := slices.Clone(coloring)
	slices.Sort(order)
	return renumber(coloring, order, first)
}

// renumber numbers the colours as they first appear in order.
func renumber[C int | int32](coloring, order []C, first C) (renumbered []C, count int) {
	// A map alone would slow the solvers, and a slice alone cannot hold whatever a program prints.
	small, other := make([]C, len(coloring)+1), map[C]*C{}
	rank := func(c C) *C { // from 1; 0 until the colour is seen
		if c >= 0 && int(c) < len(small) {
			return &small[c]
		}
		if other[c] == nil {
			other[c] = new(C)
		}
		return other[c]
	}
	for _, c := range order {
		if r := rank(c); *r == 0 {
			count++
			*r = C(count)
		}
	}
	renumbered = slices.Clone(coloring)
	for v, c := range coloring {
		renumbered[v] = *rank(c) - 1 + first
	}
	return renumbered, count
}
