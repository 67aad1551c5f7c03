package instances_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/colorbench/colorbench/instances"
)

func TestAPajekHeadingMayFollowAVerticalTab(t *testing.T) {
	path := filepath.Join(t.TempDir(), "path.net")
	if err := os.WriteFile(path, []byte("*Vertices 3\n\v*Edges\n1 2\n2 3\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	in, err := instances.ReadFile(path, instances.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	if edges := slices.Collect(in.Graph.ListedEdges()); in.Graph.Vertices() != 3 || len(edges) != 2 {
		t.Errorf("%d vertices, and the edges %v", in.Graph.Vertices(), edges)
	}
}
