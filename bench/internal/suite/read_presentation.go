package suite

import "slices"

func readReport(v value) string {
	if report := choices(v, []string{"general", "paper"})[0]; report != "general" {
		return report
	}
	return ""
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
