// Package registry is the one table from names to solvers. The command line and
// the runner describe a solver by a [Spec], and get it from [New].
package registry

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/colorbench/colorbench/internal/solvers/variant"
	"github.com/colorbench/colorbench/solvers"
)

// A Spec names a solver, the engine that runs it and its symmetry setting.
type Spec struct{ Name, Engine, Symmetry string }

// Info describes a solver.
type Info struct {
	Name, Summary string
	Decides       bool // whether it takes K > 0
	Optimizes     bool // whether it takes K = 0
	HasEngines    bool // whether an engine and a symmetry setting apply to it
	PluggedIn     bool
}

// All lists the solvers, in the order of the paper's tables.
func All() []Info {
	infos := make([]Info, len(table))
	for i, e := range table {
		infos[i] = e.info()
	}
	return infos
}

// Describe looks a solver up by its name, in any letter case.
func Describe(name string) (Info, bool) {
	e, err := choose("solver", name, table, entryName)
	return e.info(), err == nil
}

// Resolve returns s in its canonical spelling, with the tuned engine and the
// paper's symmetry as defaults. An error lists the valid choices.
func Resolve(s Spec) (Spec, error) {
	c, err := lookUp(s)
	if err != nil {
		return Spec{}, err
	}
	return Spec{Name: c.entry.name, Engine: c.engine.name, Symmetry: string(c.symmetry)}, nil
}

// New returns the solver that s describes.
func New(s Spec) (solvers.Solver, error) {
	c, err := lookUp(s)
	if err != nil {
		return nil, err
	}
	if c.entry.pluggedIn {
		return c.entry.whole, nil
	}
	return c, nil
}

// PlugIn adds a solver to the table. It must be called before any other function.
func PlugIn(name string, solver solvers.Solver) error {
	if _, taken := Describe(name); taken || name == "" || name != strings.Join(strings.Fields(name), " ") {
		return fmt.Errorf("a solver cannot be named %q: that is taken, or not one line of text", name)
	}
	table = append(table, entry{name: name, summary: "plugged in", whole: solver, pluggedIn: true})
	return nil
}

// Engines lists the names of the engines.
func Engines() []string { return names(engines, engineName) }

// Symmetries lists the symmetry settings.
func Symmetries() []string { return names(variant.Symmetries, symmetryName) }

func names[T any](options []T, nameOf func(T) string) []string {
	names := make([]string, len(options))
	for i, option := range options {
		names[i] = nameOf(option)
	}
	return names
}

func lookUp(s Spec) (c choice, err error) {
	if c.entry, err = choose("solver", s.Name, table, entryName); err != nil {
		return c, err
	}
	if c.entry.whole != nil {
		if s.Engine != "" || s.Symmetry != "" {
			return c, fmt.Errorf("%s has no engine or symmetry setting; those belong to the paper's solvers, such as BT-FC3", c.entry.name)
		}
		return c, nil
	}
	if c.engine, err = choose("engine", cmp.Or(s.Engine, defaultEngine), engines, engineName); err != nil {
		return c, err
	}
	symmetry := cmp.Or(s.Symmetry, string(variant.Paper))
	if c.symmetry, err = choose("symmetry", symmetry, variant.Symmetries, symmetryName); err != nil {
		return c, err
	}
	if c.entry.alwaysLimitsColors && c.symmetry == variant.None {
		return c, fmt.Errorf("%s always breaks colour symmetry, so it cannot run with symmetry none: choose paper or full", c.entry.name)
	}
	return c, nil
}

func choose[T any](kind, name string, options []T, nameOf func(T) string) (T, error) {
	names := names(options, nameOf)
	if i := slices.IndexFunc(names, func(n string) bool { return strings.EqualFold(n, name) }); i >= 0 {
		return options[i], nil
	}
	var none T
	return none, fmt.Errorf("unknown %s %q: choose one of %s", kind, name, strings.Join(names, ", "))
}

func entryName(e entry) string               { return e.name }
func engineName(e engine) string             { return e.name }
func symmetryName(s variant.Symmetry) string { return string(s) }
