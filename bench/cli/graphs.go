package cli

import (
	"errors"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/instances"
)

// sourceFlags say where the graphs that cannot be built here come from.
type sourceFlags struct {
	dir     string
	offline bool
}

func (f *sourceFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.dir, "graphs", "", "`folder` searched for graphs before the cache (or COLORBENCH_GRAPHS)")
	cmd.Flags().BoolVar(&f.offline, "offline", false, "never download (or COLORBENCH_OFFLINE=1)")
}

func (f *sourceFlags) source(cmd *cobra.Command) (instances.Source, error) {
	source := instances.Source{Dir: f.dir, Offline: f.offline, Warn: func(message string) { warn(cmd, message) }}
	if !cmd.Flags().Changed("graphs") {
		source.Dir = os.Getenv("COLORBENCH_GRAPHS")
	}
	if !cmd.Flags().Changed("offline") {
		source.Offline = !slices.Contains([]string{"", "0", "false", "no"}, strings.ToLower(os.Getenv("COLORBENCH_OFFLINE")))
	}
	if info, err := os.Stat(source.Dir); source.Dir != "" && (err != nil || !info.IsDir()) {
		return source, badInputf("%s, given by --graphs or COLORBENCH_GRAPHS, is not a folder", source.Dir)
	}
	return source, nil
}

// inputFlags say how to read a GRAPH argument.
type inputFlags struct {
	sourceFlags
	format string
}

func (f *inputFlags) register(cmd *cobra.Command) {
	f.sourceFlags.register(cmd)
	cmd.Flags().StringVar(&f.format, "format", "", "the graph's `format`: "+strings.Join(instances.Formats(), ", ")+" (default by its content)")
	complete(cmd, "format", instances.Formats())
}

// An input is the graph that a GRAPH argument names.
type input struct {
	*instances.Instance
	name    string
	standIn bool
	startK  int
}

func (in input) label() string { return record.Graph{Name: in.name, StandIn: in.standIn}.Label() }

// load reads standard input, a file, or else a graph of the catalogue.
func (f *inputFlags) load(cmd *cobra.Command, name string) (input, error) {
	in := input{name: name}
	info, err := os.Stat(name)
	entry, listed := instances.Lookup(name)
	switch {
	case name == "-":
		in.name = "standard input"
		in.Instance, err = instances.Read(cmd.InOrStdin(), in.name, instances.ReadOptions{Format: f.format})
	case listed && (err != nil || info.IsDir()):
		return f.loadEntry(cmd, entry)
	case errors.Is(err, fs.ErrNotExist):
		return in, badInputf("%s is neither a file nor a graph of the catalogue; 'colorbench list' names those", name)
	default:
		in.Instance, err = instances.ReadFile(name, instances.ReadOptions{Format: f.format})
	}
	if err != nil {
		return in, badInput{err}
	}
	warn(cmd, in.Warnings...)
	return in, nil
}

func (f *sourceFlags) loadEntry(cmd *cobra.Command, entry instances.Entry) (input, error) {
	source, err := f.source(cmd)
	if err != nil {
		return input{}, err
	}
	loaded, err := source.Load(cmd.Context(), entry)
	if err != nil {
		return input{}, badInput{err}
	}
	in := input{Instance: loaded, name: entry.Name, standIn: entry.StandIn}
	if entry.IsPlanar() {
		in.startK = paper.PlanarStartK
	}
	return in, nil
}
