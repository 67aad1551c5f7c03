package formats

import (
	"fmt"
	"io"
	"os"
)

// ReadFile reads the graph file at path, in whichever format it has.
func ReadFile(path string) (*File, error) { return ReadFileAs(path, "") }

// ReadFileAs reads the graph file at path, as ReadAs does.
func ReadFileAs(path, format string) (*File, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	if info, err := f.Stat(); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s: this is a folder, not a graph file", path)
	}
	return ReadAs(f, path, format)
}

// Read reads a graph in whichever format it has.
func Read(r io.Reader, name string) (*File, error) { return ReadAs(r, name, "") }

// ReadAs reads a graph, plain or gzipped. An empty format is detected from the
// content. The name appears in errors and warnings.
func ReadAs(r io.Reader, name, formatName string) (*File, error) {
	s, err := open(r, name)
	if err != nil {
		return nil, err
	}
	if s.detected = formatName == ""; s.detected {
		if formatName, err = detect(s); err != nil {
			return nil, err
		}
	}
	f, err := formatNamed(formatName)
	if err != nil {
		return nil, err
	}
	file, err := f.read(s)
	if s.tooLong {
		return nil, s.errorf("the line is too long: the limit is %d MiB", maxLineBytes>>20)
	} else if err != nil {
		return nil, err
	}
	if !f.ordered {
		file.Graph = file.Graph.Ascending()
	}
	file.Format, file.Warnings = f.name, s.warnings
	if a, b, found := lookalikes(file.Labels); found {
		file.Warnings = append(file.Warnings, fmt.Sprintf("%s: %+q and %+q are read as two vertices, though they differ only in case or encoding", name, a, b))
	}
	return file, nil
}
