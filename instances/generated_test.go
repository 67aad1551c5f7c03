package instances_test

import (
	"strings"
	"testing"

	"github.com/colorbench/colorbench/instances"
	"github.com/colorbench/colorbench/internal/testgraphs"
)

type values = map[string]float64

func TestFamiliesRebuildPublishedGraphs(t *testing.T) {
	for file, c := range map[string]struct {
		family string
		v      values
	}{
		"myciel3": {"mycielski", values{"order": 3}}, "myciel7": {"mycielski", values{"order": 7}},
		"queen8_12": {"queen", values{"rows": 8, "columns": 12}},
	} {
		want := testgraphs.Benchmark(t, file)
		entry, _ := instances.Generate(c.family, c.v, 1)
		if in, err := (instances.Source{}).Load(t.Context(), entry); err != nil || in.Graph.Fingerprint() != want.Fingerprint() {
			t.Errorf("%s is not %s: %v", entry.Name, file, err)
		}
	}
}

func TestImpossibleParametersAreRefused(t *testing.T) {
	for want, c := range map[string]struct {
		family string
		v      values
	}{
		"outside 0 to 1": {"gnp", values{"n": 5, "p": 2}}, "needs p": {"gnp", values{"n": 5}}, "the limit is": {"gnp", values{"n": 1e5, "p": 1}},
		"3n-6": {"planar", values{"n": 5, "edges": 10}}, "whole": {"complete", values{"n": 2.5}}, "5, 15 or 25": {"leighton", values{"chromatic": 6}},
	} {
		if _, err := instances.Generate(c.family, c.v, 1); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: %v, want %q", c, err, want)
		}
	}
}
