package suite

import (
	"bytes"
	"strconv"

	"github.com/pelletier/go-toml/v2/unstable"
)

// pathSeparator joins the keys and indexes that lead to a value. Keys may hold dots.
const pathSeparator = "\x00"

// linesByPath finds the line of every key and list item of valid TOML, which decoding forgets.
func linesByPath(text []byte) map[string]int {
	index := lineIndex{text: text, lines: map[string]int{}, lastItem: map[string]int{}}
	var parser unstable.Parser
	parser.Reset(text)
	for table := ""; parser.NextExpression(); {
		switch node := parser.Expression(); node.Kind {
		case unstable.Table, unstable.ArrayTable:
			table = index.key("", node)
		case unstable.KeyValue:
			index.value(index.key(table, node), node.Value())
		}
	}
	return index.lines
}

type lineIndex struct {
	text     []byte
	lines    map[string]int
	lastItem map[string]int // the length so far of each array of tables
}

func (x lineIndex) note(path string, node *unstable.Node) {
	if _, seen := x.lines[path]; !seen && node.Raw.Length > 0 {
		x.lines[path] = 1 + bytes.Count(x.text[:node.Raw.Offset], []byte("\n"))
	}
}

func (x lineIndex) key(path string, node *unstable.Node) string {
	for keys := node.Key(); keys.Next(); {
		path += pathSeparator + string(keys.Node().Data)
		x.note(path, keys.Node())
		if node.Kind == unstable.ArrayTable && keys.IsLast() {
			x.lastItem[path]++
		}
		if length := x.lastItem[path]; length > 0 {
			path += pathSeparator + strconv.Itoa(length-1)
			x.note(path, keys.Node())
		}
	}
	return path
}

func (x lineIndex) value(path string, node *unstable.Node) {
	x.note(path, node)
	children := node.Children()
	for i := 0; children.Next(); i++ {
		if child := children.Node(); node.Kind == unstable.Array {
			x.value(path+pathSeparator+strconv.Itoa(i), child)
		} else if child.Kind == unstable.KeyValue {
			x.value(x.key(path, child), child.Value())
		}
	}
}
