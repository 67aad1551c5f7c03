package claimsection

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/render/table"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

// significant gives three digits, and all those of a larger whole number.
func significant(v float64) string {
	decimals := 0
	if v > 0 {
		decimals = max(0, 2-int(math.Floor(math.Log10(v))))
	}
	return strconv.FormatFloat(v, 'f', decimals, 64)
}

func whole(v float64) string { return strconv.FormatFloat(v, 'f', 0, 64) }

func intervalText(v stats.Interval, number func(float64) string, unit string) string {
	switch {
	case v == stats.Unknown:
		return "unknown"
	case v.Unbounded():
		return "≥" + number(v.Low) + unit
	case v.Low == 0:
		return "≤" + number(v.High) + unit
	case number(v.Low) == number(v.High):
		return number(v.Low) + unit
	default:
		return number(v.Low) + "–" + number(v.High) + unit
	}
}

func factorText(v stats.Interval) string { return intervalText(v, significant, "×") }

func camel(words string) string {
	var name string
	for word := range strings.FieldsSeq(words) {
		name += strings.ToUpper(word[:1]) + word[1:]
	}
	return name
}

func row(startsSection bool, texts ...string) table.Row {
	return table.Row{Cells: table.Cells(texts...), Section: startsSection}
}

func colorsText(p claims.Problem) string {
	if p.K == 0 {
		return "fewest"
	}
	return fmt.Sprint(p.K)
}

// grouped keeps the order in which the keys first appear.
func grouped[T any](items []T, key func(T) string) [][]T {
	var groups [][]T
	position := map[string]int{}
	for _, item := range items {
		k := key(item)
		if _, seen := position[k]; !seen {
			position[k], groups = len(groups), append(groups, nil)
		}
		groups[position[k]] = append(groups[position[k]], item)
	}
	return groups
}
