package downloads

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/colorbench/colorbench/instances/internal/generators"
)

const (
	triangleText = "c any order, any comment\np edge 3 3\ne 3 1\ne 1 2\ne 2 3\n"
	pathText     = "p edge 3 2\ne 1 2\ne 2 3\n"
)

var triangle = Published{Name: "triangle", Fingerprint: generators.Complete(3).Fingerprint()}

// A rig is a Source whose folders are temporary and whose mirrors are on a loopback server.
type rig struct {
	Source
	warnings string
	requests atomic.Int32
}

func newRig(t *testing.T, mirrors ...string) *rig {
	r := &rig{}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		r.requests.Add(1)
		switch strings.TrimSuffix(request.URL.Path, "/triangle.col") {
		case "/good":
			io.WriteString(w, triangleText)
		case "/different":
			io.WriteString(w, pathText)
		case "/page":
			io.WriteString(w, "<!DOCTYPE html>\n")
		case "/huge":
			io.WriteString(w, strings.Repeat("c\n", defaultMaxBytes)+triangleText)
		case "/torn":
			w.Header().Set("Content-Length", "1000")
			io.WriteString(w, triangleText)
		case "/stalled":
			w.(http.Flusher).Flush()
			<-request.Context().Done()
		default:
			http.NotFound(w, request)
		}
	}))
	t.Cleanup(server.Close)
	r.Source = Source{Dir: t.TempDir(), CacheDir: t.TempDir(), Warn: func(w string) { r.warnings += w + "\n" }}
	for _, mirror := range mirrors {
		r.Mirrors = append(r.Mirrors, server.URL+"/"+mirror)
	}
	return r
}

func (r *rig) requireTriangle(t *testing.T, requests int32, warning string) {
	t.Helper()
	r.warnings = ""
	g, err := r.Load(t.Context(), triangle)
	if err != nil || g.Edges() != 3 {
		t.Fatalf("got %v, %v; want the triangle", g, err)
	}
	if g.OrderFingerprint() != "" {
		t.Error("the graph has the order of the copy that was found")
	}
	if got := r.requests.Swap(0); got != requests {
		t.Errorf("made %d requests, want %d", got, requests)
	}
	if !strings.Contains(r.warnings, warning) || warning == "" && r.warnings != "" {
		t.Errorf("warnings are %q, want %q", r.warnings, warning)
	}
}

func (r *rig) requireMissing(t *testing.T, reason, warning string) {
	t.Helper()
	_, err := r.Load(t.Context(), triangle)
	missing, ok := errors.AsType[Unavailable](err)
	if !ok || string(missing) != reason {
		t.Errorf("got %v, want it missing because %q", err, reason)
	}
	if !strings.Contains(r.warnings, warning) {
		t.Errorf("warnings are %q, want %q", r.warnings, warning)
	}
	if left, _ := os.ReadDir(r.CacheDir); len(left) > 0 {
		t.Errorf("the cache holds %v", left)
	}
}

func put(t *testing.T, dir, name, content string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestFolderComesBeforeCacheAndMirrors(t *testing.T) {
	var zipped bytes.Buffer
	w := gzip.NewWriter(&zipped)
	io.WriteString(w, triangleText)
	w.Close()
	for name, content := range map[string]string{"triangle.col": triangleText, "triangle.col.gz": zipped.String()} {
		r := newRig(t, "good")
		put(t, r.Dir, name, content)
		put(t, r.CacheDir, "triangle.col", "would be warned of if read")
		r.requireTriangle(t, 0, "")
	}
}

func TestDownloadFallsThroughMirrorsAndIsCached(t *testing.T) {
	r := newRig(t, "absent", "different", "good", "good")
	r.CacheDir = filepath.Join(r.CacheDir, "not", "yet")
	r.requireTriangle(t, 3, "404")
	r.Offline = true
	r.requireTriangle(t, 0, "")
	if files, _ := os.ReadDir(r.CacheDir); len(files) != 1 {
		t.Errorf("the cache holds %v, want one file", files)
	}
}

func TestBadMirrors(t *testing.T) {
	for mirror, warning := range map[string]string{
		"absent":    "404",
		"different": "not the published triangle",
		"page":      "web page",
		"huge":      "larger than the limit",
		"torn":      "unexpected EOF",
		"stalled":   "not finished within 50ms",
	} {
		t.Run(mirror, func(t *testing.T) {
			r := newRig(t, mirror)
			if mirror == "stalled" {
				r.TimeLimit = 50 * time.Millisecond
			}
			r.requireMissing(t, "No local copy was found, and no mirror supplied it.", warning)
		})
	}
}

func TestWrongFileInFolderIsNeitherUsedNorChanged(t *testing.T) {
	r := newRig(t, "good")
	path := put(t, r.Dir, "triangle.col", pathText)
	r.Offline = true
	r.requireMissing(t, "The local copy is unreadable or a different graph, and downloads are turned off.", path)
	r.Offline = false
	r.requireTriangle(t, 1, path)
	if content, _ := os.ReadFile(path); string(content) != pathText {
		t.Errorf("the user's file became %q", content)
	}
}

func TestOfflineMakesNoRequest(t *testing.T) {
	r := newRig(t, "good")
	r.Offline, r.Dir = true, filepath.Join(r.Dir, "mistyped")
	r.requireMissing(t, "No local copy was found, and downloads are turned off.", r.Dir)
	if n := r.requests.Load(); n != 0 {
		t.Errorf("made %d requests", n)
	}
}

func TestCorruptCacheEntryIsReplaced(t *testing.T) {
	for _, content := range []string{"", pathText, triangleText[:len(triangleText)-6]} {
		r := newRig(t, "good")
		r.requireTriangle(t, 1, put(t, r.CacheDir, "triangle.col", content))
		r.requireTriangle(t, 0, "")
	}
}

func TestUnwritableCacheKeepsTheDownload(t *testing.T) {
	r := newRig(t, "good")
	r.CacheDir = put(t, r.CacheDir, "a file, not a folder", "")
	r.requireTriangle(t, 1, "cannot be cached")
}

func TestCancellationIsNotAMissingGraph(t *testing.T) {
	r := newRig(t, "stalled", "good")
	ctx, cancel := context.WithCancel(t.Context())
	time.AfterFunc(20*time.Millisecond, cancel)
	if _, err := r.Load(ctx, triangle); !errors.Is(err, context.Canceled) || r.warnings != "" {
		t.Errorf("got %v and warnings %q, want a quiet cancellation", err, r.warnings)
	}
}
