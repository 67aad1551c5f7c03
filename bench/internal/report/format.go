package report

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// roundedMS gives milliseconds to three significant digits, but no finer than
// a microsecond and no coarser than a millisecond.
func roundedMS(d time.Duration) string {
	ms, decimals := record.Milliseconds(d), 0
	switch {
	case d < time.Microsecond:
		return "<0.001"
	case ms < 0.9995:
		decimals = 3
	case ms < 9.995:
		decimals = 2
	case ms < 99.95:
		decimals = 1
	}
	return strconv.FormatFloat(ms, 'f', decimals, 64)
}

func span(low, high string) string {
	if low == high {
		return low
	}
	return low + "–" + high
}

func kSpan(ks []int) string { return span(strconv.Itoa(ks[0]), strconv.Itoa(ks[len(ks)-1])) }

func boundsText(b record.Bounds) string {
	switch {
	case b.Upper > 0 && b.Lower > b.Upper:
		return conflict
	case b.Upper > 0 && b.Lower > 0:
		return span(strconv.Itoa(b.Lower), strconv.Itoa(b.Upper))
	case b.Upper > 0:
		return fmt.Sprintf("≤%d", b.Upper)
	case b.Lower > 0:
		return fmt.Sprintf("≥%d", b.Lower)
	default:
		return undecided
	}
}

// boundField leaves a bound that is not known empty.
func boundField(bound int) string {
	if bound == 0 {
		return ""
	}
	return strconv.Itoa(bound)
}

func numberField(n paper.Number) string {
	if n.Kind != paper.Measured {
		return ""
	}
	return n.String()
}

var paperStatuses = map[paper.Kind]string{paper.Illegible: "illegible", paper.Interrupted: "timeout", paper.Measured: "finished"}

// paperTimeFields gives a published time's status, minimum and maximum.
func paperTimeFields(t paper.Time) []string {
	if t.Kind != paper.Measured {
		return []string{paperStatuses[t.Kind], "", ""}
	}
	return []string{paperStatuses[t.Kind], decimal(record.Milliseconds(t.Min)), decimal(record.Milliseconds(t.Max))}
}

func columns(names string) []string { return strings.Fields(names) }

func seconds(d time.Duration) string { return decimal(float64(d)/float64(time.Second)) + " s" }
