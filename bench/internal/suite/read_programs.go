package suite

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/runner/external"
)

func (r *reader) programs(tables value) {
	r.suite.Programs = map[string]external.Program{}
	for _, name := range tables.keys() {
		table := tables.get(name)
		checkName(table, name)
		table.allow("command", "answer", "wall_factor")
		if _, builtIn := r.further.Describe(name); builtIn {
			table.failf("%q is a built-in solver; give the program another name", name)
		}
		program := external.Program{Answer: "plain", WallFactor: table.get("wall_factor").number()}
		if table.get("answer").present() {
			program.Answer = choices(table.get("answer"), []string{"plain", "sat"})[0]
		}
		r.suite.Programs[name] = program
		if program.Answer != "" {
			r.locate(name, table.get("command"), program)
		}
	}
}

func (r *reader) locate(name string, command value, program external.Program) {
	var given []string
	for _, word := range command.items() {
		given = append(given, fmt.Sprint(word.data))
	}
	if _, isList := command.data.([]any); !isList || len(given) == 0 {
		command.failf(`command must be a list of arguments, as in ["./solver", "{graph}", "{k}"]; no shell is involved`)
		return
	}
	program.Dir, _ = filepath.Abs(r.dir)
	executable := filepath.FromSlash(given[0])
	if executable != filepath.Base(executable) && !filepath.IsAbs(executable) {
		executable = filepath.Join(program.Dir, executable)
	}
	executable, err := exec.LookPath(executable)
	if err != nil {
		command.failf("%v; install it, or give its path from the suite file, as in \"./%s\"", err, filepath.Base(given[0]))
		return
	}
	program.Command = append([]string{executable}, given[1:]...)
	if err := program.Validate(); err != nil {
		command.failf("%v", err)
	}
	r.suite.Programs[name] = program
	r.suite.Described = append(r.suite.Described, record.Program{
		Name: name, Command: given, Answer: program.Answer, Digest: digest(program.Dir, executable, given[1:]),
	})
}

func (r *reader) describePlugIn(at value, name string) {
	if slices.ContainsFunc(r.suite.Described, func(p record.Program) bool { return p.Name == name }) {
		return
	}
	self, err := os.Executable()
	if err != nil {
		at.failf("identifying the code of %s: %v", name, err)
	}
	r.suite.Described = append(r.suite.Described, record.Program{Name: name, Digest: digest("", self, nil)})
}

// digest covers the files that arguments name as well, since the solver may be a script.
func digest(dir, executable string, arguments []string) string {
	hash := sha256.New()
	fmt.Fprintf(hash, "%q", arguments)
	for _, path := range append([]string{executable}, arguments...) {
		if !filepath.IsAbs(path) {
			path = filepath.Join(dir, path)
		}
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
			continue
		}
		if file, err := os.Open(path); err == nil {
			_, _ = io.Copy(hash, file) // a short read gives another digest, which errs on the safe side
			file.Close()
		}
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:8])
}
