package suite

import (
	"maps"
	"path"
	"slices"
)

// starts reads one start for all graphs, or a table by pattern of their names.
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
			if is, _ := path.Match(pattern, name); !is && pattern != name {
				continue
			}
			if earlier, given := r.suite.StartK[name]; given && earlier != at.whole(1) {
				at.failf("start_k gives %s both %d and %d", name, earlier, at.whole(1))
			}
			r.suite.StartK[name], matched = at.whole(1), true
		}
		if !matched {
			at.failf("%q matches none of the suite's graphs (a name with dots goes in quotes); %s", pattern, suggest(pattern, names))
		}
	}
}
