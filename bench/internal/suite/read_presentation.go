package suite

import (
	"cmp"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/record"
)

func readReport(v value) string {
	return cmp.Or(choices(v, []string{record.GeneralReport, "paper"})[0], record.GeneralReport)
}

// styles may name solvers that this suite lacks, so that several suites can share one list.
func (r *reader) styles(list value) {
	for _, item := range list.items() {
		name := r.name(item)
		if info, known := r.further.Describe(name); known {
			name = info.Name
		}
		if slices.Contains(r.suite.StyleOrder, name) {
			item.failf("%q is in styles twice", name)
		}
		r.suite.StyleOrder = append(r.suite.StyleOrder, name)
	}
}
