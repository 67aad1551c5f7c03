// Package registry finds a solver by name, among the built-in ones and those that a Go program plugs in.
package registry

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/runner/measure"
	"github.com/colorbench/colorbench/solvers"
	"github.com/colorbench/colorbench/solvers/builtin"
)

// With is the built-in solvers together with further ones, by name. It may be nil.
type With map[string]solvers.Solver

// Info describes a solver.
type Info struct {
	builtin.Info
	PluggedIn bool
}

// Validate refuses a further solver whose name is taken, in any letter case, or is not one line of text.
func (further With) Validate() error {
	all := further.All()
	for i, info := range all {
		name := info.Name
		if slices.ContainsFunc(all[:i], named(name)) || name == "" || name != strings.Join(strings.Fields(name), " ") {
			return fmt.Errorf("a solver cannot be named %q: that is taken, or not one line of text", name)
		}
	}
	return nil
}

// All lists the built-in solvers, and then the further ones in the order of their names.
func (further With) All() (all []Info) {
	for _, info := range builtin.All() {
		all = append(all, Info{Info: info})
	}
	for _, name := range slices.Sorted(maps.Keys(further)) {
		all = append(all, Info{Info: builtin.Info{Name: name, Summary: "plugged in", Decides: true}, PluggedIn: true})
	}
	return all
}

// Names lists the names of All.
func (further With) Names() (names []string) {
	for _, info := range further.All() {
		names = append(names, info.Name)
	}
	return names
}

// Describe looks a solver up by its name, in any letter case.
func (further With) Describe(name string) (Info, bool) {
	all := further.All()
	if i := slices.IndexFunc(all, named(name)); i >= 0 {
		return all[i], true
	}
	return Info{}, false
}

func named(name string) func(Info) bool {
	return func(info Info) bool { return strings.EqualFold(info.Name, name) }
}

// Resolve returns s in its canonical spelling, with its defaults. An error lists the valid choices.
func (further With) Resolve(s builtin.Spec) (builtin.Spec, error) {
	switch info, known := further.Describe(s.Name); {
	case !known:
		return builtin.Spec{}, fmt.Errorf("unknown solver %q: choose one of %s", s.Name, strings.Join(further.Names(), ", "))
	case !info.PluggedIn:
		return builtin.Resolve(s)
	case s.Engine != "" || s.Symmetry != "":
		return builtin.Spec{}, fmt.Errorf("%s has no engine or symmetry setting; those belong to the paper's solvers, such as BT-FC3", info.Name)
	default:
		return builtin.Spec{Name: info.Name}, nil
	}
}

// New returns the solver that s describes. A further one is charged the CPU time of all its goroutines.
func (further With) New(s builtin.Spec) (solvers.Solver, error) {
	s, err := further.Resolve(s)
	if err != nil {
		return nil, err
	}
	if solver, pluggedIn := further[s.Name]; pluggedIn {
		return measure.Parallel{Solver: solver}, nil
	}
	return builtin.New(s)
}
