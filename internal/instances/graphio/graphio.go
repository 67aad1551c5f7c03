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
	return readDIMACS(transform.NewReader(content, unicode.BOMOverride(transform.Nop)), name)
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
