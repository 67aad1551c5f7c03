// Package solvers holds the built-in solvers, one package each, and identifies
// their code so that timings of different code are never mixed unnoticed.
package solvers

import (
	"crypto/sha256"
	"embed"
	"fmt"
	"io/fs"
	"runtime"
	"strings"
	"sync"
)

// The source is embedded because a commit would miss uncommitted changes, and
// would change with every edit to a report or a doc.
//
//go:embed classic/*.go tuned/*.go tuned/*.s variant/*.go optimal/*.go budget/*.go registry/*.go exact/*.go exact/*/*.go
var source embed.FS

// Digest identifies the solvers' source, the compiler and the architecture.
var Digest = sync.OnceValue(func() string {
	hash := sha256.New()
	fmt.Fprintln(hash, runtime.Version(), runtime.GOARCH)
	_ = fs.WalkDir(source, ".", func(path string, entry fs.DirEntry, _ error) error { // embedded files cannot fail
		if !entry.IsDir() && !strings.HasSuffix(path, "_test.go") {
			text, _ := source.ReadFile(path)
			fmt.Fprintln(hash, path, strings.ReplaceAll(string(text), "\r\n", "\n"))
		}
		return nil
	})
	// The letter keeps a spreadsheet from taking it for a number.
	return fmt.Sprintf("s%x", hash.Sum(nil)[:4])
})
