package codedigest_test

import (
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/colorbench/colorbench/internal/codedigest"
	_ "github.com/colorbench/colorbench/solvers/builtin"
)

func TestCoversTheSolversAndTheGraphButNotTheirTests(t *testing.T) {
	covered, module := codedigest.Files(), os.DirFS("../..")
	for _, dir := range []string{"solvers", "graph", "internal/colors"} {
		err := fs.WalkDir(module, dir, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			text, err := fs.ReadFile(module, name)
			got, has := covered[name]
			switch {
			case strings.HasSuffix(name, "_test.go") || strings.Contains(name, "/testdata/"):
				if has {
					t.Errorf("%s belongs to the tests, but is in the digest", name)
				}
			case slices.Contains([]string{".go", ".s"}, path.Ext(name)) && got != strings.ReplaceAll(string(text), "\r\n", "\n"):
				t.Errorf("the text of %s is not in the digest", name)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}
