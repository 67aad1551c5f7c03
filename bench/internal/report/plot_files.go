package report

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/colorbench/colorbench/bench/internal/render/section"
)

// maxRenderers bounds the images in memory at once.
const maxRenderers = 4

// writePlots returns the SVG of each plot, by name.
func writePlots(dir string, sections []section.Section, ours func(name string) bool) (map[string][]byte, error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	var group errgroup.Group
	group.SetLimit(min(maxRenderers, runtime.GOMAXPROCS(0)))
	var lock sync.Mutex
	svgs := map[string][]byte{}
	for _, part := range sections {
		for _, plot := range part.Plots {
			keepSVG := func() ([]byte, error) {
				svg, err := plot.SVG()
				lock.Lock()
				defer lock.Unlock()
				svgs[plot.Name] = svg
				return svg, err
			}
			group.Go(func() error {
				return writeFormats(filepath.Join(dir, plot.Name), []format{{".svg", keepSVG}, {".png", plot.PNG}})
			})
		}
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	return svgs, removeStalePlots(dir, svgs, ours)
}

func removeStalePlots(dir string, current map[string][]byte, ours func(name string) bool) error {
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		extension := filepath.Ext(entry.Name())
		name := strings.TrimSuffix(entry.Name(), extension)
		if current[name] == nil && (extension == ".svg" || extension == ".png") && ours(name) {
			err = errors.Join(err, os.Remove(filepath.Join(dir, entry.Name())))
		}
	}
	return err
}

var unportable = regexp.MustCompile(`[^a-z0-9._-]`)

// FileName makes a user's name safe in a path, and distinct even where letter case is ignored.
func FileName(given string) string {
	name := unportable.ReplaceAllString(strings.ToLower(given), "_")
	name = name[:min(len(name), 80)]
	if name != given {
		digest := sha256.Sum256([]byte(given))
		name += fmt.Sprintf("-%x", digest[:4])
	}
	return name
}
