package suite

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/pelletier/go-toml/v2"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// A document is a suite file being read. It gathers every mistake, so that one run shows them all.
type document struct {
	file     string
	lines    map[string]int // by path
	mistakes []mistake
}

type mistake struct {
	line int
	text string
}

// A value is a part of a document that knows its line. An absent one has nil data.
type value struct {
	doc  *document
	path string
	key  string
	line int
	data any
}

// decode gives UTF-8 with plain line ends, whatever an editor saved.
func decode(text []byte) ([]byte, error) {
	text, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), text)
	return []byte(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(text))), err
}

func parseDocument(file string, text []byte) (value, error) {
	var data map[string]any
	if err := toml.Unmarshal(text, &data); err != nil {
		problem := strings.TrimPrefix(err.Error(), "toml: ")
		if syntax, ok := errors.AsType[*toml.DecodeError](err); ok {
			line, _ := syntax.Position()
			return value{}, fmt.Errorf("%s:%d: %s", file, line, syntaxProblem(problem, bytes.Split(text, []byte("\n"))[line-1]))
		}
		return value{}, fmt.Errorf("%s: %s", file, problem)
	}
	return value{doc: &document{file: file, lines: linesByPath(text)}, key: "the file", line: 1, data: data}, nil
}

func (d *document) err() error {
	slices.SortStableFunc(d.mistakes, func(a, b mistake) int { return a.line - b.line })
	var all []error
	for _, m := range slices.Compact(d.mistakes) {
		all = append(all, fmt.Errorf("%s:%d: %s", d.file, m.line, m.text))
	}
	return errors.Join(all...)
}

func (v value) failf(format string, args ...any) {
	v.doc.mistakes = append(v.doc.mistakes, mistake{v.line, fmt.Sprintf(format, args...)})
}

func (v value) present() bool { return v.data != nil }

func (v value) child(step, key string, data any) value {
	child := value{v.doc, v.path + pathSeparator + step, key, v.line, data}
	if line, found := v.doc.lines[child.path]; found {
		child.line = line
	}
	return child
}

func (v value) get(key string) value {
	table, _ := v.data.(map[string]any)
	return v.child(key, key, table[key])
}

func (v value) isTable() bool {
	_, is := v.data.(map[string]any)
	return is
}

func (v value) keys() []string {
	table, is := v.data.(map[string]any)
	if !is && v.present() {
		v.failf("%s must be a table of keys and values", v.key)
	}
	return slices.Sorted(maps.Keys(table))
}

// allow reports the keys of a table that are not among the known.
func (v value) allow(known ...string) {
	for _, key := range v.keys() {
		if !slices.Contains(known, key) {
			v.get(key).failf("unknown key %q; %s", key, suggest(key, known))
		}
	}
}

// items takes a single value as a list of one.
func (v value) items() []value {
	list, is := v.data.([]any)
	if !is && v.present() {
		return []value{v}
	}
	items := make([]value, len(list))
	for i, data := range list {
		items[i] = v.child(strconv.Itoa(i), v.key, data)
	}
	return items
}

func as[T any](v value, want string) T {
	typed, is := v.data.(T)
	if text, quoted := v.data.(string); quoted && !is {
		v.failf("%s must be %s, without quotes, not the text %q", v.key, want, text)
	} else if !is && v.present() {
		v.failf("%s must be %s, not %v", v.key, want, v.data)
	}
	return typed
}

func (v value) text() string { return as[string](v, "text in quotes") }

func (v value) flag() bool { return as[bool](v, "true or false") }

func (v value) number() float64 {
	if whole, is := v.data.(int64); is {
		return float64(whole)
	}
	return as[float64](v, "a number")
}

// whole returns 0 for an absent value.
func (v value) whole(least int) int {
	n := as[int64](v, "a whole number")
	if _, is := v.data.(int64); is && n < int64(least) {
		v.failf("%s must be %d or more, not %d", v.key, least, n)
	}
	return int(n)
}

func (v value) duration() time.Duration {
	if !v.present() {
		return 0
	}
	d, err := time.ParseDuration(strings.ReplaceAll(fmt.Sprint(v.data), " ", ""))
	if err != nil || d < time.Millisecond {
		v.failf(`%s must be a time of 1ms or more with its unit, such as "500ms", "10s" or "10m", not %v`, v.key, v.data)
	}
	return d
}
