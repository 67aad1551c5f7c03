package claims

import (
	"math"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/render/table"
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

func (v interval) format(number func(float64) string, unit string) string {
	switch {
	case v == unknown:
		return "unknown"
	case v.high == unknown.high:
		return "≥" + number(v.low) + unit
	case v.low == 0:
		return "≤" + number(v.high) + unit
	case number(v.low) == number(v.high):
		return number(v.low) + unit
	default:
		return number(v.low) + "–" + number(v.high) + unit
	}
}

func (v interval) factor() string { return v.format(significant, "×") }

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
