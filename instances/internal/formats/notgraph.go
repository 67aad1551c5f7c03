package formats

import (
	"bytes"
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
)

const exportEdges = ", which cannot be read; export an edge list or GraphML"

var otherTextFiles = []struct {
	start *regexp.Regexp
	is    string
}{
	{regexp.MustCompile(`(?s)\A\s*(<[?!].*?>\s*)*<gexf[\s>]`), "GEXF" + exportEdges},
	{regexp.MustCompile(`(?is)\A\s*<(!doctype html|html|head|body|script|meta|!--|\?xml.*<html)`), "a saved web page, not a graph; download the raw file instead"},
	{regexp.MustCompile(`\A\s*40[34]:? (Not Found|Forbidden)`), "a saved web page with an error, not a graph; download the file again"},
	{regexp.MustCompile(`\Aversion https://git-lfs`), "a Git LFS pointer, not a graph; run git lfs pull"},
	{regexp.MustCompile(`\A\s*<[?a-zA-Z]+[\s>][^\n]*=`), "XML other than GraphML" + exportEdges},
	{regexp.MustCompile(`\A\s*(\[\s*)?\{\s*"[^"\n]*"\s*:`), "JSON" + exportEdges},
	{regexp.MustCompile(`\A\s*\{\s*('[^'\n]*'|\d+)\s*:\s*[\[{]`), "a Python dictionary" + exportEdges},
	{regexp.MustCompile(`\A\s*(#.*\s*)*LEDA\.GRAPH`), "a LEDA graph" + exportEdges},
	{regexp.MustCompile(`(?i)\A\s*dl[\s,]+n\s*=`), "UCINET DL" + exportEdges},
	{regexp.MustCompile(`\A(#.*\n)+\S+ \d+\r?\n\S+ \{`), "NetworkX's multiline adjacency list" + exportEdges},
	{regexp.MustCompile(`\A\s*nodedef>`), "GUESS GDF" + exportEdges},
	{regexp.MustCompile(`\A\s*\(tlp\s`), "Tulip TLP" + exportEdges},
	{regexp.MustCompile(`(?i)\A\s*(NAME\s*:.*\s*)(COMMENT|TYPE)\s*:`), "TSPLIB" + exportEdges},
	{regexp.MustCompile(`\A(\w+( .*)?\r?\n)+#\r?\n\w+ \w+`), "Trivial Graph Format" + exportEdges},
	{regexp.MustCompile(`\A(>>digraph6<<|&[?-~]+\s*(\n&|\z))`), "digraph6, which cannot be read; convert it with nauty's underlyingg"},
	{regexp.MustCompile(`\A>>(planar|edge)_code`), "one of plantri's codes, which cannot be read; run plantri with -g"},
}

var otherBinaryFiles = []struct{ start, is string }{
	{"7z\xbc\xaf\x27\x1c", "a 7z archive; unpack it first"},
	{"Rar!\x1a", "a RAR archive; unpack it first"},
	{"\x04\x22\x4d\x18", "compressed with LZ4; unpack it first"},
	{"\x1f\x9d", "compressed with compress (.Z); unpack it first"},
	{"PK\x03\x04", "an archive within an archive; unpack it first"},
	{"\xd0\xcf\x11\xe0", "an Excel workbook or another office document, which cannot be read; save the sheet as CSV"},
	{"%PDF-", "a PDF, not a graph"},
	{"MATLAB 5.0", "a MATLAB file" + exportEdges},
	{"MATLAB 7.3", "a MATLAB file" + exportEdges},
	{"\x93NUMPY", "a NumPy array" + exportEdges},
	{"\x80\x04\x95", "a Python pickle" + exportEdges},
	{"\x80\x05\x95", "a Python pickle" + exportEdges},
	{"PAR1\x15", "Parquet" + exportEdges},
	{"\x89HDF", "HDF5" + exportEdges},
}

func otherBinaryFile(content []byte) string {
	for _, other := range otherBinaryFiles {
		if bytes.HasPrefix(content, []byte(other.start)) {
			return other.is
		}
	}
	return ""
}

func refuseOtherFiles(s *source) error {
	body := bytes.TrimSpace(s.content)
	if len(body) == 0 {
		return fmt.Errorf("%s: the file is empty", s.name)
	}
	start := s.start()
	line := s.lineAt(len(start) - len(bytes.TrimLeft(start, " \t\r\n")))
	if is := otherBinaryFile(start); is != "" {
		return s.errorAt(line, "this is %s", is)
	}
	if strings.HasSuffix(trimPacking(s.name), ".lgl") && s.options.Format == "" {
		return s.errorAt(line, "this is LGL"+exportEdges)
	}
	if graphMLStart.Match(start) {
		return nil
	}
	for _, other := range otherTextFiles {
		if other.start.Match(start) {
			return s.errorAt(line, "this is %s", other.is)
		}
	}
	if body[0] == '[' && json.Valid(body) {
		return s.errorAt(line, "this is JSON"+exportEdges)
	}
	if at := bytes.IndexAny(start, "\x00\x01\x02\x03\x1b"); at >= 0 && !isBinaryFormat(start) {
		return s.errorAt(s.lineAt(at), "this is binary data or terminal control codes, not a graph in a known format")
	}
	return nil
}
