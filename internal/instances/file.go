package instances

import (
	"fmt"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/internal/instances/generate"
	"github.com/colorbench/colorbench/internal/instances/graphio"
)

// File describes a user's graph file. An empty format is detected from the content.
func File(name, path, format string) Entry {
	return Entry{
		Name: name, Description: path, Group: FromFile,
		read: func() (*graphio.File, error) { return graphio.ReadFileAs(path, format) },
	}
}

// Shuffled describes a file's graph with its vertices numbered at random.
func (e Entry) Shuffled(seed uint64) Entry {
	read := e.read
	e.Name = fmt.Sprintf("%s_shuffled%d", e.Name, seed)
	e.read = func() (*graphio.File, error) {
		file, err := read()
		if err != nil {
			return nil, err
		}
		return &graphio.File{Graph: generate.Shuffled(seed, file.Graph), Warnings: file.Warnings}, nil
	}
	return e
}

func (s Source) loadFile(e Entry) (*graph.Graph, error) {
	file, err := e.read()
	if err != nil {
		return nil, err
	}
	for _, warning := range file.Warnings {
		s.warn("%s", warning)
	}
	return file.Graph, nil
}
