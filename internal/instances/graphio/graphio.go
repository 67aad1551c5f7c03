// Package graphio reads and writes graph files. It sits at the start of the
// flow, turning a user's file or a download into a graph.Graph.
package graphio

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/colorbench/colorbench/graph"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// A File is a graph, with what was odd about the file that held it.
type File struct {
	Graph    *graph.Graph
	Warnings []string // each names the file
}

// ReadFile reads the graph file at path, as Read does.
func ReadFile(path string) (*File, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	if info, err := f.Stat(); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s: this is a folder, not a graph file", path)
	}
	return Read(f, path)
}

// Read reads DIMACS text, plain or gzipped. The name appears in errors and warnings.
func Read(r io.Reader, name string) (*File, error) {
	content, err := decompressed(r)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, explainReadError(err))
	}
	// A byte-order mark selects UTF-8 or UTF-16; without one the bytes pass unchanged.
	text := bufio.NewReader(transform.NewReader(content, unicode.BOMOverride(transform.Nop)))
	start, _ := text.Peek(1 << 10) // the decoder repeats a failure to the next read, which knows the line
	if bytes.HasPrefix(bytes.TrimSpace(start), []byte("<")) {
		line := 1 + bytes.Count(start[:bytes.IndexByte(start, '<')], []byte("\n"))
		return nil, fmt.Errorf("%s:%d: this is a saved web page, not a graph; download the raw file instead", name, line)
	}
	lines := bufio.NewScanner(text)
	lines.Buffer(nil, maxLineBytes)
	lines.Split(lineSplitter(start))
	return readDIMACS(lines, name)
}

func decompressed(r io.Reader) (io.Reader, error) {
	buffered := bufio.NewReader(r)
	magic, err := buffered.Peek(2)
	if err != nil && err != io.EOF {
		return nil, err
	}
	if bytes.Equal(magic, []byte{0x1f, 0x8b}) {
		return gzip.NewReader(buffered)
	}
	return buffered, nil
}

func explainReadError(err error) error {
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return fmt.Errorf("the file is cut short: %w", err)
	case errors.Is(err, bufio.ErrTooLong):
		return errors.New("the line is too long for DIMACS text")
	}
	return err
}

// lineSplitter splits at line feeds, or at carriage returns if the file's first kilobyte ends lines
// with nothing else. Elsewhere a carriage return is white space: some DIMACS files have one inside each edge.
func lineSplitter(start []byte) bufio.SplitFunc {
	if bytes.Contains(start, []byte("\n")) || !bytes.Contains(start, []byte("\r")) {
		return bufio.ScanLines
	}
	return func(data []byte, atEOF bool) (int, []byte, error) {
		if i := bytes.IndexAny(data, "\r\n"); i >= 0 {
			return i + 1, data[:i], nil
		}
		return bufio.ScanLines(data, atEOF)
	}
}
