// Package codedigest identifies the code that a timing depends on, so that timings of
// different code are never mixed unnoticed. It hashes embedded source, because a commit
// would miss uncommitted changes, and would change with every edit to a report or a doc.
package codedigest

import (
	"crypto/sha256"
	"embed"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"runtime"
	"slices"
	"strings"
	"sync"
)

var trees = map[string]embed.FS{}

// Cover adds a directory's files to the digest, except for tests and their data. A package
// can embed only what lies beneath it, so the package at dir calls Cover from its init.
func Cover(dir string, tree embed.FS) { trees[dir] = tree }

// Files returns the covered files' text, by their path in the module.
func Files() map[string]string {
	files := map[string]string{}
	for dir, tree := range trees {
		_ = fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, _ error) error { // embedded files cannot fail
			if entry.IsDir() && entry.Name() == "testdata" {
				return fs.SkipDir
			}
			if !entry.IsDir() && !strings.HasSuffix(name, "_test.go") {
				text, _ := tree.ReadFile(name)
				files[path.Join(dir, name)] = strings.ReplaceAll(string(text), "\r\n", "\n")
			}
			return nil
		})
	}
	return files
}

// Sum identifies the covered source, the compiler and the architecture.
var Sum = sync.OnceValue(func() string {
	hash := sha256.New()
	fmt.Fprintln(hash, runtime.Version(), runtime.GOARCH)
	files := Files()
	for _, name := range slices.Sorted(maps.Keys(files)) {
		fmt.Fprintln(hash, name, files[name])
	}
	// The letter keeps a spreadsheet from taking it for a number.
	return fmt.Sprintf("s%x", hash.Sum(nil)[:4])
})
