package record

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A KList is an ascending list of colour counts. Its text form folds runs: "2-7,9".
type KList []int

// maxK keeps a damaged range from filling the memory.
const maxK = 1 << 24

// MarshalText implements encoding.TextMarshaler.
func (l KList) MarshalText() ([]byte, error) {
	var runs []string
	for first := 0; first < len(l); {
		last := first
		for last+1 < len(l) && l[last+1] == l[last]+1 {
			last++
		}
		run := strconv.Itoa(l[first])
		if last > first {
			run += "-" + strconv.Itoa(l[last])
		}
		runs = append(runs, run)
		first = last + 1
	}
	return []byte(strings.Join(runs, ",")), nil
}

// UnmarshalText implements encoding.TextUnmarshaler.
func (l *KList) UnmarshalText(text []byte) error {
	var ks KList
	for run := range strings.FieldsFuncSeq(string(text), func(r rune) bool { return r == ',' }) {
		from, to, isRange := strings.Cut(run, "-")
		if !isRange {
			to = from
		}
		first, errFirst := strconv.Atoi(strings.TrimSpace(from))
		last, errLast := strconv.Atoi(strings.TrimSpace(to))
		if errFirst != nil || errLast != nil || last < first || last > maxK {
			return fmt.Errorf("%q is not a number of colours or a range such as 2-7", run)
		}
		for k := first; k <= last; k++ {
			ks = append(ks, k)
		}
	}
	slices.Sort(ks)
	*l = slices.Compact(ks)
	return nil
}

// Union returns the values of both lists.
func (l KList) Union(other KList) KList {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(l, other))))
}
