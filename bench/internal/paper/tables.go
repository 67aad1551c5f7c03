package paper

import (
	"bytes"
	"embed"
	"encoding/csv"
	"fmt"
	"strconv"
	"strings"
	"time"
)

//go:embed table1.csv table2.csv table3.csv
var files embed.FS

// Table1 returns the times of k-colouring on the benchmark graphs, in the paper's order.
func Table1() []ColoringRow {
	header, lines := read("table1.csv")
	var rows []ColoringRow
	for _, f := range lines {
		ks := KRange{int(number(f[1]).Value), int(number(f[2]).Value)}
		rows = append(rows, ColoringRow{f[0], ks, f[3] == "Y", times(header[4:], f[4:])})
	}
	return rows
}

// Table2 returns the characteristics of the graphs, in the paper's order.
func Table2() []GraphRow {
	_, lines := read("table2.csv")
	var rows []GraphRow
	for _, f := range lines {
		rows = append(rows, GraphRow{
			Graph: f[1], Vertices: number(f[2]), Edges: number(f[3]),
			MinDegree: number(f[4]), AvgDegree: number(f[5]), MaxDegree: number(f[6]),
			DensityPercent: number(f[7]), Chromatic: number(f[8]),
		})
	}
	return rows
}

// Table3 returns the times of optimal colouring, in the paper's order.
func Table3() []OptimalRow {
	header, lines := read("table3.csv")
	var rows []OptimalRow
	for _, f := range lines {
		rows = append(rows, OptimalRow{f[0], number(f[1]), times(header[2:], f[2:])})
	}
	return rows
}

// read, like number, panics on a fault: the files are part of the program, not input.
func read(name string) (header []string, lines [][]string) {
	data, err := files.ReadFile(name)
	if err != nil {
		panic(err)
	}
	reader := csv.NewReader(bytes.NewReader(data))
	reader.Comment = '#'
	lines, err = reader.ReadAll()
	if err != nil {
		panic(fmt.Errorf("%s: %w", name, err))
	}
	return lines[0], lines[1:]
}

func number(field string) Number {
	switch field {
	case "":
		return Number{Kind: Illegible}
	case "X":
		return Number{Kind: Interrupted}
	}
	value, err := strconv.ParseFloat(field, 64)
	if err != nil {
		panic(err)
	}
	return Number{Measured, value}
}

func times(solvers, fields []string) map[string]Time {
	bySolver := map[string]Time{}
	for i, field := range fields {
		from, to, isRange := strings.Cut(field, "-")
		if !isRange {
			to = from
		}
		low, high := number(from), number(to)
		bySolver[solvers[i]] = Time{low.Kind, time.Duration(low.Value) * time.Millisecond, time.Duration(high.Value) * time.Millisecond}
	}
	return bySolver
}
