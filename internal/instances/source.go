package instances

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/internal/instances/graphio"
)

// A Source says where to look for the graphs that cannot be built. Zero values give the defaults.
type Source struct {
	Dir     string       // searched first, for NAME.col or NAME.col.gz
	Offline bool         // forbids downloads
	Warn    func(string) // may be nil

	CacheDir  string        // colorbench in the user's cache folder
	Mirrors   []string      // URLs of folders that hold NAME.col, tried in order
	TimeLimit time.Duration // for each mirror
	MaxBytes  int64         // for each download
}

// A MissingError says that a graph cannot be had. Reason and Remedy are one sentence
// each and name no local path, so that a published table can carry them.
type MissingError struct{ Name, Reason, Remedy string }

func (e *MissingError) Error() string {
	return fmt.Sprintf("%s is missing. %s %s", e.Name, e.Reason, e.Remedy)
}

const remedy = "Put NAME.col or NAME.col.gz from the DIMACS colouring collection in a folder, and name it with --graphs or COLORBENCH_GRAPHS."

// Load returns the entry's graph. One that cannot be built comes from Dir, the cache or a mirror,
// and only if its fingerprint is right. Copies differ in the order of their edges, so it is made ascending.
// Failing that the error is a *MissingError, or the context's.
func (s Source) Load(ctx context.Context, e Entry) (*graph.Graph, error) {
	if e.build != nil {
		return e.build(e.seed)
	}
	if e.read != nil {
		return s.loadFile(e)
	}
	if e.fingerprint == "" {
		return nil, fmt.Errorf("%q is not an entry of the catalogue", e.Name)
	}
	if s.Dir != "" && !isFolder(s.Dir) {
		s.warn("%s: there is no such graph folder", s.Dir)
	}
	cache, cacheErr := s.cacheDir()
	local := "No local copy was found"
	for _, dir := range []string{s.Dir, cache} {
		g, rejected := s.findIn(dir, e)
		if g != nil {
			return g, nil
		}
		if rejected {
			local = "The local copy is unreadable or a different graph"
		}
	}
	if s.Offline {
		return nil, &MissingError{e.Name, local + ", and downloads are turned off.", remedy}
	}
	g, content := s.download(ctx, e)
	if g == nil {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		return nil, &MissingError{e.Name, local + ", and no mirror supplied it.", remedy}
	}
	if cacheErr == nil {
		cacheErr = store(cache, e.Name+".col", content)
	}
	if cacheErr != nil {
		s.warn("%s was downloaded but cannot be cached: %v", e.Name, cacheErr)
	}
	return g, nil
}

func (s Source) cacheDir() (string, error) {
	if s.CacheDir != "" {
		return s.CacheDir, nil
	}
	base, err := os.UserCacheDir()
	if err != nil {
		return "", err
	}
	return filepath.Join(base, "colorbench"), nil
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// findIn returns the graph if dir holds it, and otherwise says whether a file of its name was rejected.
func (s Source) findIn(dir string, e Entry) (g *graph.Graph, rejected bool) {
	if !isFolder(dir) {
		return nil, false
	}
	for _, extension := range []string{".col", ".col.gz"} {
		path := filepath.Join(dir, e.Name+extension)
		file, err := graphio.ReadFile(path)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		if err == nil {
			err = e.checkFingerprint(file.Graph, path)
		}
		if err == nil {
			return file.Graph.Ascending(), false
		}
		s.warn("%v; the file is not used", err)
		rejected = true
	}
	return nil, rejected
}

func (e Entry) checkFingerprint(g *graph.Graph, origin string) error {
	if got := g.Fingerprint(); got != e.fingerprint {
		return fmt.Errorf("%s: this is not the published %s (fingerprint %.12s, expected %.12s)", origin, e.Name, got, e.fingerprint)
	}
	return nil
}

func (s Source) warn(format string, args ...any) {
	if s.Warn != nil {
		s.Warn(fmt.Sprintf(format, args...))
	}
}
