package reference

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/paper/reports"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/runner"
)

const (
	root   = "../../../../"
	folder = root + "results/reference"
)

var load = sync.OnceValues(func() (*record.Results, error) { return record.Load(folder) })

func reference(t *testing.T) *record.Results {
	results, err := load()
	if err != nil {
		t.Fatal(err)
	}
	return results
}

// filesIn leaves out the PNG twins of the plots, which are not committed.
func filesIn(t *testing.T, dir string) map[string][]byte {
	files := map[string][]byte{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && !strings.HasPrefix(entry.Name(), ".") && filepath.Ext(path) != ".png" {
			files[path], err = os.ReadFile(filepath.Join(dir, path))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestTheReferenceIsRebuiltUnchanged(t *testing.T) {
	if runtime.GOARCH != "amd64" {
		t.Skip("other architectures fuse floating-point operations, which can move a pixel")
	}
	dir := t.TempDir()
	if err := reports.Write(dir, reference(t)); err != nil {
		t.Fatal(err)
	}
	committed, rebuilt := filesIn(t, folder), filesIn(t, dir)
	size := 0
	for name, data := range committed {
		size += len(data)
		if name != record.RunsFile && name != record.ManifestFile && !bytes.Equal(data, rebuilt[name]) {
			t.Errorf("%s changes; if that is meant, run make report OUT=results/reference", name)
		}
	}
	if len(rebuilt)+2 != len(committed) || size >= 10_000_000 {
		t.Errorf("%d files are rebuilt, and %d committed, in %d bytes", len(rebuilt), len(committed), size)
	}
}

func TestTheReferenceIsWholeAndSound(t *testing.T) {
	r := reference(t)
	if len(r.Contradictions()) > 0 || len(r.Manifest.Missing) > 0 || len(r.Origins()) != 1 {
		t.Errorf("contradictions %v, missing %v, origins %v", r.Contradictions(), r.Manifest.Missing, r.Origins())
	}
	finishedInPaper := paper.FinishedCells()
	for key, cell := range record.Summarize(r.Rows) {
		if !cell.Status.Finished() && (cell.Status != record.Timeout || finishedInPaper(key) && cell.Limit < paper.Limit) {
			t.Errorf("%v: %s at a limit of %v", key, cell.Status, cell.Limit)
		}
	}
}

func TestTheREADMEQuotesTheReference(t *testing.T) {
	text, _ := os.ReadFile(root + "README.md")
	readme := strings.Join(strings.Fields(string(text)), " ")
	data, _ := os.ReadFile(root + "docs/claims.csv")
	lines, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil || len(lines) != 19 {
		t.Fatalf("docs/claims.csv has %d lines: %v", len(lines), err)
	}
	for settings := range slices.Chunk(lines[1:], 3) {
		row := `\| ` + settings[0][0] + `\. [^|]+`
		for _, line := range settings {
			if row += `\| ` + line[2] + " "; line[10] == "true" {
				row += "† "
			}
		}
		if !regexp.MustCompile(row + `\|`).MatchString(readme) {
			t.Errorf("no row matches %s", row)
		}
	}
	finishedInPaper, timeouts := paper.FinishedCells(), 0
	for key, cell := range record.Summarize(reference(t).Rows) {
		if cell.Status == record.Timeout && finishedInPaper(key) {
			timeouts++
		}
	}
	if want := fmt.Sprintf("had its full 10 minutes, and %d of them time out here", timeouts); !strings.Contains(readme, want) {
		t.Errorf("the README does not say %q", want)
	}
	var worst time.Duration
	for _, e := range reference(t).Manifest.Experiments {
		worst += runner.EstimateOf(reference(t).Manifest, e, runner.Options{Timeout: paper.Limit, Jobs: 2}).Worst
	}
	if want := fmt.Sprintf("at worst %.0f days", worst.Hours()/24); !strings.Contains(readme, want) {
		t.Errorf("the README does not say %q", want)
	}
	macros, _ := os.ReadFile(folder + "/macros.tex")
	var values []string
	for _, m := range regexp.MustCompile(`\\cb(\w+)\}\{(.*)\}`).FindAllStringSubmatch(string(macros), -1) {
		values = append(values, "{"+m[1]+"}", m[2])
	}
	for _, sentence := range quotedFigures {
		if want := strings.NewReplacer(values...).Replace(sentence); !strings.Contains(readme, want) {
			t.Errorf("the README does not say %q", want)
		}
	}
}

// quotedFigures are the README's sentences, with the report's macros in braces.
var quotedFigures = []string{
	"ours in {TableOneVerdictsAgreeing} of {TableOneVerdictsDecided} decided cells",
	"{TableOneSpeedUp} times shorter (95 % interval {TableOneSpeedUpLow}–{TableOneSpeedUpHigh}), with a rank correlation of {TableOneRankCorrelation}.",
	"confirms {ConfirmedVerdicts} of the sweep's {SweepVerdicts} verdicts, and answers {AnsweredX} cells",
}
