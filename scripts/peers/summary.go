package main

import (
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"
)

// speedUps returns the peer's median time over the program's, for each comparison that it ran in.
func speedUps(comparisons []*comparison, name string) []float64 {
	var ratios []float64
	for _, r := range comparisons {
		if runs := r.runs[name]; runs != nil {
			ratios = append(ratios, medianMS(r.runs[r.programs[0].name])/medianMS(runs))
		}
	}
	return ratios
}

func where(comparisons []*comparison, keep func(*comparison) bool) []*comparison {
	return slices.DeleteFunc(slices.Clone(comparisons), func(r *comparison) bool { return !keep(r) })
}

func spread(values []float64, decimals int) string {
	if len(values) == 1 {
		return fmt.Sprintf("%.*f", decimals, values[0])
	}
	return fmt.Sprintf("%.*f–%.*f", decimals, slices.Min(values), decimals, slices.Max(values))
}

// summary gives the speed-ups as a Markdown table, and then the figures that have targets.
func summary(all []*comparison) string {
	propagating := where(all, func(r *comparison) bool { return !r.againstGecode() && r.solver != "BT" && !r.branches() })
	branches := where(all, (*comparison).branches)
	backward := where(all, func(r *comparison) bool { return r.solver == "BT" })
	var text strings.Builder
	text.WriteString("| graph | k | variants | peer | classic |")
	for _, path := range tunedPaths() {
		fmt.Fprintf(&text, " %s |", path.name)
	}
	text.WriteString("\n|---|--:|---|--:|--:|" + strings.Repeat("--:|", len(tunedPaths())) + "\n")
	for _, group := range [][]*comparison{branches, propagating, backward, where(all, (*comparison).againstGecode)} {
		for len(group) > 0 {
			row := where(group, func(r *comparison) bool { return r.graph == group[0].graph && r.k == group[0].k })
			text.WriteString(summaryRow(row))
			group = group[len(row):]
		}
	}
	for _, path := range tunedPaths() {
		fmt.Fprintf(&text, "\n%s: branching set, %s; clique set, %s; BT, least %.1f×", path.name,
			overall(speedUps(branches, path.name)), overall(speedUps(propagating, path.name)), slices.Min(speedUps(backward, path.name)))
	}
	fmt.Fprintf(&text, "\nclassic: at worst %.2f× the baseline's time\n", 1/slices.Min(speedUps(all, classic.name)))
	return text.String()
}

func overall(ratios []float64) string {
	return fmt.Sprintf("geometric mean %.1f× and least %.1f× of %d cells", stat.GeometricMean(ratios, nil), slices.Min(ratios), len(ratios))
}

func summaryRow(row []*comparison) string {
	first, variants, bound := row[0], row[0].solver, ""
	if len(row) > 1 {
		variants = "propagating"
	}
	var peer string
	if first.againstGecode() {
		if slices.ContainsFunc(first.runs[gecode.name], func(r run) bool { return r.verdict == "X" }) {
			bound = ">"
		}
		peer = fmt.Sprintf("Gecode %s%.0f ms | ", bound, medianMS(first.runs[gecode.name]))
	} else {
		var perNode []float64
		for _, r := range row {
			runs := r.runs[baseline.name]
			perNode = append(perNode, medianMS(runs)*1e6/float64(runs[0].nodes))
		}
		peer = spread(perNode, 0) + " ns/node | "
		if ratios := speedUps(row, classic.name); len(ratios) > 0 {
			peer += spread(ratios, 2) + "×"
		}
	}
	line := fmt.Sprintf("| %s | %d | %s | %s |", first.graph, first.k, variants, peer)
	for _, path := range tunedPaths() {
		line += fmt.Sprintf(" %s%s× |", bound, spread(speedUps(row, path.name), 1))
	}
	return line + "\n"
}
