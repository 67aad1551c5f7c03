package suite

import (
	"cmp"
	_ "embed"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/registry"
	"github.com/colorbench/colorbench/solvers"
)

// FormatVersion is the newest version of suite files. A file that names none has version 1.
const FormatVersion = 1

// PaperText is the suite file of the paper's experiments.
//
//go:embed paper.toml
var PaperText string

// Paper returns the experiments of the paper, and then those that test its conclusions.
func Paper() (Suite, error) { return read(paper.Suite+".toml", []byte(PaperText), "", nil) }

// ReadFile reads a suite file, and reports every mistake in it with its line.
// Paths are relative to the file, and {graphs} in one stands for graphsDir.
func ReadFile(path, graphsDir string, further map[string]solvers.Solver) (Suite, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return Suite{}, err
	}
	return read(path, text, graphsDir, further)
}

var settingKeys = []string{"graphs", "k", "solvers", "engine", "symmetry", "repetitions", "repeat_within", "exhaustive"}

type reader struct {
	root      value
	dir       string
	graphsDir string
	further   registry.With
	suite     Suite
	sources   map[string]string // what each graph's name stands for
}

func read(path string, text []byte, graphsDir string, further registry.With) (Suite, error) {
	text, err := decode(text)
	if err != nil {
		return Suite{}, fmt.Errorf("%s: %w", path, err)
	}
	root, err := parseDocument(path, text)
	if err != nil {
		return Suite{}, err
	}
	if version := root.get("format_version"); version.whole(1) > FormatVersion {
		version.failf("this colorbench reads suites up to format version %d; use a newer one", FormatVersion)
		return Suite{}, root.doc.err()
	}
	root.allow(append([]string{"format_version", "timeout", "memory", "seed", "experiment", "program"}, settingKeys...)...)
	r := &reader{root: root, dir: filepath.Dir(path), graphsDir: graphsDir, further: further, sources: map[string]string{}}
	r.suite = Suite{
		Name:    suiteName(path, text),
		Timeout: root.get("timeout").duration(),
		Memory:  r.memory(root.get("memory")),
		Seed:    uint64(root.get("seed").whole(0)),
	}
	r.programs(root.get("program"))
	tables := root.get("experiment").items()
	if len(tables) == 0 {
		r.experiment(root, "main")
	}
	for i, table := range tables {
		table.allow(append([]string{"name", "timeout"}, settingKeys...)...)
		r.experiment(table, cmp.Or(r.name(table.get("name")), fmt.Sprint("experiment-", i+1)))
	}
	return r.suite, root.doc.err()
}

// suiteName keeps an edited copy of the paper's suite from being reported as the paper's.
func suiteName(path string, text []byte) string {
	name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	switch {
	case slices.Equal(strings.Fields(string(text)), strings.Fields(PaperText)):
		return paper.Suite
	case name == paper.Suite:
		return name + "-edited"
	default:
		return name
	}
}

func (r *reader) memory(v value) int64 {
	if !v.present() {
		return 0
	}
	bytes, err := ParseMemory(fmt.Sprint(v.data))
	if err != nil {
		v.failf("memory %v", err)
	}
	return bytes
}

func (r *reader) name(v value) string {
	name := v.text()
	if _, isText := v.data.(string); isText {
		checkName(v, name)
	}
	return name
}

// checkName refuses what runs.csv could not hold unchanged.
func checkName(at value, name string) {
	if name == "" || name != record.OneLine(name) {
		at.failf("%q cannot be a name: give one line of text, without spaces around it", name)
	}
}

// setting returns an experiment's own value, or else the one at the top of the file.
func (r *reader) setting(table value, key string) value {
	if own := table.get(key); own.present() || !r.root.get(key).present() {
		return own
	}
	return r.root.get(key)
}

func (r *reader) experiment(table value, name string) {
	if slices.ContainsFunc(r.suite.Experiments, func(e Experiment) bool { return e.Name == name }) {
		table.get("name").failf("there is already an experiment named %q; give this one another name", name)
	}
	e := Experiment{
		Name:         name,
		Graphs:       r.graphs(r.setting(table, "graphs")),
		Exhaustive:   r.setting(table, "exhaustive").flag(),
		Repetitions:  r.setting(table, "repetitions").whole(1),
		RepeatWithin: r.setting(table, "repeat_within").whole(1),
	}
	if table.path != r.root.path {
		e.Limit = table.get("timeout").duration()
		if r.suite.Timeout > 0 && e.Limit > r.suite.Timeout {
			table.get("timeout").failf("an experiment can only shorten the suite's timeout of %v; raise that one", r.suite.Timeout)
		}
	}
	e.K = readColors(r.setting(table, "k"), e.Graphs)
	e.Solvers = r.solvers(table, e.K)
	r.suite.Experiments = append(r.suite.Experiments, e)
}
