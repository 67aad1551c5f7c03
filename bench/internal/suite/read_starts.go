package suite

import (
	"maps"
	"path"
	"regexp"
	"slices"
)

var shuffleSuffix = regexp.MustCompile(`(_shuffled\d+)+$`)

func matches(pattern, name string) bool {
	is, _ := path.Match(pattern, name)
	return is || pattern == name
}

// starts reads one start for all graphs, or a table by pattern of their names. A shuffled graph starts where its original does.
func (r *reader) starts(v value) {
	r.suite.StartK = map[string]int{}
	names := slices.Sorted(maps.Keys(r.sources))
	if !v.isTable() {
		for _, name := range names {
			r.suite.StartK[name] = v.whole(1)
		}
		return
	}
	for _, pattern := range v.keys() {
		at, matched := v.get(pattern), false
		for _, name := range names {
			if !matches(pattern, name) && !matches(pattern, shuffleSuffix.ReplaceAllString(name, "")) {
				continue
			}
			if earlier, given := r.suite.StartK[name]; given && earlier != at.whole(1) {
				at.failf("start_k gives %s both %d and %d", name, earlier, at.whole(1))
			}
			r.suite.StartK[name], matched = at.whole(1), true
		}
		if !matched {
			at.failf("%q matches none of the suite's graphs (a name with dots goes in quotes), so remove it or mend it; %s", pattern, suggest(pattern, names))
		}
	}
}
