package instances

import (
	"context"
	"errors"
	"fmt"

	"github.com/colorbench/colorbench/instances/internal/downloads"
)

// A Source loads entries. It says where to find the catalogue's graphs that cannot be built here.
// The zero value looks in the user's cache folder, and then downloads.
type Source struct {
	Dir     string // searched first, for NAME.col or NAME.col.gz
	Offline bool   // forbids downloads
	// Warn, unless nil, is told of each failed download, each rejected copy, and each of an instance's Warnings.
	Warn func(message string)
}

// A MissingError says that a graph of the catalogue cannot be had. Reason and Remedy are one sentence
// each and name no local path, so that a published table can carry them.
type MissingError struct {
	Name           string // in the catalogue, also when a shuffled copy was asked for
	Reason, Remedy string
}

func (e *MissingError) Error() string {
	return fmt.Sprintf("%s is missing. %s %s", e.Name, e.Reason, e.Remedy)
}

const remedy = "Put NAME.col or NAME.col.gz from the DIMACS colouring collection in a folder, and name it with --graphs or COLORBENCH_GRAPHS."

// Load returns the entry's graph. One marked Download comes from Dir, the cache or a mirror,
// and only if its fingerprint is right. Failing that the error is a [*MissingError], or the context's.
func (s Source) Load(ctx context.Context, e Entry) (*Instance, error) {
	in, err := s.load(ctx, e)
	if err == nil && s.Warn != nil {
		for _, warning := range in.Warnings {
			s.Warn(warning)
		}
	}
	return in, err
}

func (s Source) load(ctx context.Context, e Entry) (*Instance, error) {
	if e.load == nil {
		return nil, fmt.Errorf("%q is not an entry of the catalogue", e.Name)
	}
	return e.load(ctx, s)
}

func (s Source) download(ctx context.Context, p downloads.Published) (*Instance, error) {
	g, err := downloads.Source{Dir: s.Dir, Offline: s.Offline, Warn: s.Warn}.Load(ctx, p)
	if reason, missing := errors.AsType[downloads.Unavailable](err); missing {
		err = &MissingError{Name: p.Name, Reason: string(reason), Remedy: remedy}
	}
	return fromGraph(g, err)
}
