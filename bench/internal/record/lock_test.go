package record

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/gofrs/flock"
)

func TestTheLeaseKeepsAFolderToOneRunWithoutFlock(t *testing.T) {
	original := tryFlock
	t.Cleanup(func() { tryFlock = original })
	tryFlock = func(*flock.Flock) (bool, error) { return false, errors.ErrUnsupported }
	dir := t.TempDir()
	first, err := Open(dir)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := Open(dir); !errors.Is(err, ErrLocked) {
		t.Errorf("a second run on this host: %v", err)
	}
	lease := filepath.Join(dir, ".lease")
	os.WriteFile(lease, []byte("\"elsewhere\" 1\n"), 0o666)
	if _, err := first.Append(Row{Status: Colorable}); !errors.Is(err, ErrLocked) {
		t.Errorf("a run that has lost its lease: %v", err)
	}
	first.Close()
	tryFlock = original // as where it sees only its own node
	if _, err := Open(dir); !errors.Is(err, ErrLocked) {
		t.Errorf("beside a run on another host: %v", err)
	}
	os.Chtimes(lease, time.Time{}, time.Now().Add(-LeaseTime-time.Second))
	after, err := Open(dir)
	if err != nil {
		t.Fatalf("after that run has died: %v", err)
	}
	after.Close()
	if _, err := os.Stat(lease); err == nil {
		t.Error("the lease stays behind")
	}
}

func TestARequeuedPartGoesOnAfterItsWholeRows(t *testing.T) {
	path := filepath.Join(t.TempDir(), "part.csv")
	for want := range 3 {
		part, earlier, err := OpenPart(path)
		if err != nil || len(earlier) != want {
			t.Fatal(earlier, err)
		}
		part.Append(Row{Status: Colorable})
		part.file.WriteString("torn,")
		part.Close()
	}
}
