package record

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// An Origin says where a row was made.
type Origin struct {
	Host     string `json:"host"`
	CPUModel string `json:"cpu"`
	// Code is a digest of what a row's result depends on. A session's covers the whole build.
	Code string `json:"code"`
}

// A Scope is the cells whose results depend on the same code, so that one build gives all their rows one Code.
type Scope struct {
	Engine     string // of one of the paper's solvers
	Solver     string // any other
	Optimal    bool   // the paper's solvers then count downwards
	Renumbered bool
	Clock      Clock
}

// ScopeOf returns the scope of a cell in an experiment with these settings.
func (s Search) ScopeOf(key Key) Scope {
	if key.Engine == "" {
		return Scope{Solver: key.Solver}
	}
	return Scope{Engine: key.Engine, Optimal: key.K == 0, Renumbered: s.Renumberings > 0, Clock: s.Clock}
}

func (s Scope) String() string {
	switch {
	case s.Engine == "":
		return s.Solver
	case s.Clock == Pentium:
		return "the " + s.Engine + " engine on the paper's clock"
	default:
		return "the " + s.Engine + " engine"
	}
}

// Codes lists the codes that the rows of each scope have, in ascending order.
func (r *Results) Codes() map[Scope][]string {
	searches, codes := r.Manifest.Searches(), map[Scope][]string{}
	for _, row := range r.Rows {
		scope := searches[row.Experiment].ScopeOf(row.Key)
		if i, found := slices.BinarySearch(codes[scope], row.Code); !found {
			codes[scope] = slices.Insert(codes[scope], i, row.Code)
		}
	}
	return codes
}

// Hosts lists, in ascending order, where the CPU times were measured. The paper's clock is the same everywhere, so its rows have no say.
func (r *Results) Hosts() []string {
	return r.measuredOn(func(row Row) (string, bool) { return row.Host, true })
}

// CPUModels is Hosts for the models of CPU.
func (r *Results) CPUModels() []string {
	return r.measuredOn(func(row Row) (string, bool) { return row.CPUModel, true })
}

// TimedOn is CPUModels for the rows of some cells whose result is a time, or the colours that a solver reached in one.
// A timeout of the paper's solvers is only a bound, which is shown with its limit.
func (r *Results) TimedOn(among func(Key) bool) []string {
	return r.measuredOn(func(row Row) (string, bool) {
		timed := row.Status.Finished() || row.Status == NodeLimit || row.Engine == "" && row.Upper > 0
		return row.CPUModel, timed && among(row.Key)
	})
}

func (r *Results) measuredOn(nameOf func(Row) (name string, counts bool)) []string {
	names := map[string]bool{}
	for _, row := range r.Rows {
		if name, counts := nameOf(row); counts && row.Clock == CPUTime {
			names[name] = true
		}
	}
	return slices.Sorted(maps.Keys(names))
}

// CPUWarning is empty unless results that depend on the CPU come from several models.
func (r *Results) CPUWarning() string {
	models := r.TimedOn(func(Key) bool { return true })
	if len(models) < 2 {
		return ""
	}
	warning := "Some times are not comparable: they come from several CPU models (" + strings.Join(models, "; ") + ")."
	var mixed []string
	for _, e := range r.Manifest.Experiments {
		if len(r.TimedOn(func(key Key) bool { return key.Experiment == e.Name })) > 1 {
			mixed = append(mixed, e.Name)
		}
	}
	if len(mixed) == 0 {
		return warning + " Each experiment has only one."
	}
	return warning + " Experiments that mix them: " + strings.Join(mixed, ", ") + "."
}

// Mixtures says where rows that a report sets side by side come from different CPUs, different code or unlike runs.
func (r *Results) Mixtures() (warnings []string) {
	if warning := r.CPUWarning(); warning != "" {
		warnings = append(warnings, warning)
	}
	mixed := map[string][]string{} // by the scope's name
	for scope, codes := range r.Codes() {
		if len(codes) > 1 {
			mixed[scope.String()] = append(mixed[scope.String()], codes...)
		}
	}
	for _, name := range slices.SortedFunc(maps.Keys(mixed), cmp.Compare) {
		codes := slices.Compact(slices.Sorted(slices.Values(mixed[name])))
		warnings = append(warnings, fmt.Sprintf("The times of %s are not comparable: they come from several builds of the solvers (%s).", name, strings.Join(codes, "; ")))
	}
	return append(warnings, r.Manifest.MergeWarnings...)
}
