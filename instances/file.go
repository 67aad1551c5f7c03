package instances

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"

	"github.com/colorbench/colorbench/instances/internal/formats"
)

// ReadOptions say how to read a graph. The zero value suits most files.
type ReadOptions struct {
	Format string // one of Formats; detected from the content if empty

	_ [0]func() // leaves room for fields that == cannot compare
}

// ReadFile reads the one graph in the file at path, as [Read] does.
func ReadFile(path string, options ReadOptions) (*Instance, error) {
	return fromFile(formats.ReadFileAs(path, options.Format))
}

// Read reads one graph, plain or gzipped. The name stands for r in errors and
// warnings, and its extension decides between formats that look alike.
func Read(r io.Reader, name string, options ReadOptions) (*Instance, error) {
	return fromFile(formats.ReadAs(r, name, options.Format))
}

// File describes the graph in a file, which is not read until it is loaded.
// The entry has the file's name, without its folder and a format's extension.
func File(path string, options ReadOptions) Entry {
	return Entry{
		Name: formats.TrimExtension(filepath.Base(path)), Description: path, Group: groupFile,
		load: func(context.Context, Source) (*Instance, error) { return ReadFile(path, options) },
	}
}

// WriteOptions say how to write a graph.
type WriteOptions struct {
	Format string // one of Formats; "dimacs" if empty

	_ [0]func() // leaves room for fields that == cannot compare
}

// Write writes a graph. The warnings say what the format loses, such as the labels.
// If the format cannot hold the graph at all, nothing is written.
func Write(w io.Writer, in *Instance, options WriteOptions) (warnings []string, err error) {
	if in == nil || in.Graph == nil {
		return nil, errors.New("there is no graph to write")
	}
	if in.Labels != nil && len(in.Labels) != in.Graph.Vertices() {
		return nil, fmt.Errorf("there are %d labels for %d vertices", len(in.Labels), in.Graph.Vertices())
	}
	return formats.Write(w, in.file(), cmp.Or(options.Format, "dimacs"))
}

// Formats lists the names of the file formats.
func Formats() []string { return formats.Names() }

// FormatOf returns the format that a file's name suggests, if any.
func FormatOf(path string) (format string, ok bool) { return formats.FormatOf(path) }
