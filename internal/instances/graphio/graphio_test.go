package graphio

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/colorbench/colorbench/internal/instances/generate"
	"golang.org/x/text/encoding/unicode"
)

const pathText = "p edge 4 2\ne 1 2\ne 2 3\n"

func gzipped(text string) string {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	w.Write([]byte(text))
	w.Close()
	return out.String()
}

func TestQuirksGiveTheSameGraph(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(pathText)
	for name, c := range map[string]struct{ text, warning string }{
		"plain":            {pathText, ""},
		"gzip":             {gzipped(pathText), ""},
		"BOM and CRLF":     {"\ufeff" + strings.ReplaceAll(pathText, "\n", "\r\n"), ""},
		"CR alone":         {"c old Mac\r" + strings.ReplaceAll(pathText, "\n", "\r"), ""},
		"UTF-16":           {utf16, ""},
		"Latin-1 comment":  {"c J\xe1no\n" + pathText, ""},
		"padding":          {"\n p  col\t4 2 \n\ne 1\r 2\nc between\n e  3  2", ""},
		"both directions":  {"p edge 4 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n", ""},
		"header not twice": {"p edge 4 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n", ""},
		"header twice":     {"p edge 4 4\ne 1 2\ne 2 3\n", "g:1: the header promises 4 edges, twice the 2 listed; taking it to count both directions"},
		"header too low":   {"p edge 4 1\ne 1 2\ne 2 3\n", "g:1: the header promises 1 edges but the file has 2; all are kept"},
		"self-loop":        {"p edge 4 3\ne 1 2\ne 4 4\ne 2 3\n", "g:3: self-loop dropped (1 in the file)"},
		"weights":          {"p band 4 2\ne 1 2 7\ne 2 3 1\nn 1 5\n", "g:2: weights are ignored"},
		"from zero":        {"p edges 4 2\ne 1 2\ne 0 1\n", "g:3: vertex 0 appears, so the vertices are read as numbered from 0"},
	} {
		file, err := Read(strings.NewReader(c.text), "g")
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		if got := fmt.Sprint(file.Graph.Vertices(), slices.Collect(file.Graph.AllEdges())); got != "4 [{0 1} {1 2}]" {
			t.Errorf("%s: got %s", name, got)
		}
		if got := strings.Join(file.Warnings, "\n"); got != c.warning {
			t.Errorf("%s: warned %q, want %q", name, got, c.warning)
		}
	}
}

func TestErrorsNameFileLineAndCause(t *testing.T) {
	zipped := gzipped(pathText)
	for _, c := range []struct{ text, want string }{
		{"", "g: the file is empty"},
		{"c only\n", "g:1: the file ends without"},
		{"\n<!DOCTYPE html>\n", "g:2: this is a saved web page"},
		{"<html>" + strings.Repeat("x", 2*maxLineBytes), "g:1: this is a saved web page"},
		{"PK\x03\x04", "g:1: this is binary data"},
		{"1 2\n", "g:1: a line of DIMACS text starts with"},
		{"e 1 2\n", "g:1: an edge comes before"},
		{"p cnf 3 2\n", `g:1: the header describes a "cnf" problem`},
		{"p edge 3\n", "g:1: the header must read"},
		{"p edge -3 2\n", `g:1: vertex count "-3" is not a whole number`},
		{"p edge 2000000000 0\n", "g:1: vertex count 2000000000 is above"},
		{"p edge 3 99999999999999999999999\n", "g:1: edge count 99999999999999999999999 is above"},
		{"p edge 3 1999999999\n", "g:1: the header promises 1999999999 edges but the file lists 0"},
		{"p edge 3 3\ne 1 2\ne 2 3\n", "g:1: the header promises 3 edges but the file lists 2"},
		{"p edge 3 4\ne 1 2\ne 2 1\n", "g:1: the header promises 4 edges but the file lists 2"},
		{pathText + pathText, "g:4: a second header"},
		{pathText + "e 1\n", "g:4: an edge must read"},
		{pathText + "e 1 2 x\n", `g:4: unexpected "x"`},
		{pathText + "e 1 2.5\n", `g:4: vertex "2.5" is not a whole number`},
		{pathText + "e 1 5\n", "g:4: vertex 5 is above the header's 4 vertices"},
		{pathText + "e 0 4\n", "g:4: vertex 0 is outside 1 to 4"},
		{pathText + "f 1 2 3\n", "g:4: f lines restrict"},
		{pathText + "c" + strings.Repeat("x", 2*maxLineBytes), "g:4: the line is too long"},
		{zipped[:5], "g: the file is cut short"},
		{zipped[:len(zipped)-4], "g:3: the file is cut short"},
	} {
		if _, err := Read(strings.NewReader(c.text), "g"); err == nil || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("%.50q: got %v, want %q", c.text, err, c.want)
		}
	}
}

func TestReadFileErrors(t *testing.T) {
	dir := t.TempDir()
	if _, err := ReadFile(dir); err == nil || !strings.Contains(err.Error(), "folder") {
		t.Errorf("a folder gave %v", err)
	}
	if _, err := ReadFile(filepath.Join(dir, "absent.col")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("an absent file gave %v", err)
	}
}

func TestRoundTrip(t *testing.T) {
	for n := 0; n < 300; n += 23 {
		g := generate.GNP(1, n, 0.2)
		var text bytes.Buffer
		if err := WriteDIMACS(&text, g); err != nil {
			t.Fatal(err)
		}
		file, err := Read(&text, "g")
		if err != nil || file.Graph.Fingerprint() != g.Fingerprint() || len(file.Warnings) > 0 {
			t.Errorf("%d vertices: read back %v, %v", n, file, err)
		}
	}
}
