package instances_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/instances"
	"github.com/colorbench/colorbench/internal/testgraphs"
)

// A change here makes earlier results incomparable. The le450 values are those of the published files.
var pinnedFingerprints = map[string]string{
	"le450_15a":       "bda5871d06b4afee",
	"le450_25a":       "4decf0acdd9e6cfc",
	"le450_5a":        "783e4cfbbc813daf",
	"rnd_010":         "26ecf4f8b4ee0c5b",
	"rnd_020":         "50e0a0f5af40632d",
	"rnd_030":         "2115dd8956a6cf90",
	"rnd_040":         "6bb42c02235f401b",
	"rnd_050":         "23d1e8ae2d944ba0",
	"rnd_100":         "758227c6a476bc12",
	"upl_08":          "ef3700727ac77b6d",
	"upl_09":          "2e3e208140f8e2e3",
	"upl_10":          "699fd128e3e88afb",
	"upl_11":          "86846c1e43387071",
	"upl_12":          "cd7141d2d9d18335",
	"upl_13":          "33a203a4adfe5293",
	"pl_050":          "6f9a38f204ca3db0",
	"pl_060":          "fb0741211b1beecf",
	"pl_070":          "90fd3abd972feabd",
	"pl_080":          "cb006b3d1c5b3955",
	"pl_090":          "00a2b95d4502c706",
	"pl_100":          "46a44f00bb02b0cf",
	"stacked_0050":    "f09d264b9dfffbe1",
	"stacked_0100":    "b78df869af89b16d",
	"stacked_0200":    "b412be72caae573a",
	"stacked_0500":    "95f37d2c3e40068b",
	"stacked_1000":    "7d08489e96bd23ec",
	"flipped_0050":    "f05575d7582f8b0d",
	"flipped_0100":    "1ddcc42f7aa43b1f",
	"flipped_0200":    "5f584f4bb5b361a8",
	"flipped_0500":    "adc977e39dfe73fa",
	"flipped_1000":    "65c9693ceacada78",
	"us_states":       "e65851b681041032",
	"world_countries": "b80ea4864f80fe72",
}

// The paper's Table 2: name, vertices, edges, least, mean and greatest degree, density in per cent
// and chromatic number (0 if it has none). The figures of fpsol2.i.1 are partly from its DIMACS file.
var table2 = []string{
	"fpsol2.i.1 496 11654 0 46.99 252 9.49 65",
	"inithx.i.1 864 18707 0 43.30 502 5.02 54",
	"le450_15a 450 8168 2 36.30 99 8.09 15",
	"le450_25a 450 8260 2 36.71 128 8.18 25",
	"le450_5a 450 5714 13 25.40 42 5.66 5",
	"mulsol.i.3 184 3916 0 42.57 157 23.26 31",
	"zeroin.i.1 211 4100 0 38.86 111 18.51 49",
	"rnd_010 10 24 2 4.80 8 53.33 4",
	"rnd_020 20 98 4 9.80 19 51.58 7",
	"rnd_030 30 191 4 12.73 24 43.91 8",
	"rnd_040 40 360 4 18.00 36 46.15 10",
	"rnd_050 50 573 3 22.92 41 46.78 12",
	"rnd_100 100 2431 3 48.62 91 49.11 0",
	"upl_08 8 28 7 7.00 7 100.00 8",
	"upl_09 9 36 8 8.00 8 100.00 9",
	"upl_10 10 45 9 9.00 9 100.00 10",
	"upl_11 11 55 10 10.00 10 100.00 11",
	"upl_12 12 66 11 11.00 11 100.00 12",
	"upl_13 13 78 12 12.00 12 100.00 13",
}

func load(t *testing.T, e instances.Entry) *graph.Graph {
	t.Helper()
	if e.Download {
		testgraphs.Benchmark(t, e.Name) // skips the test if the file is not there
	}
	in, err := instances.Source{Dir: os.Getenv("COLORBENCH_GRAPHS"), Offline: true, Warn: func(w string) { t.Error(w) }}.Load(t.Context(), e)
	if err != nil {
		t.Fatal(err)
	}
	return in.Graph
}

func TestCatalogueOpensWithTable2(t *testing.T) {
	for i, want := range table2 {
		e := instances.Catalogue()[i]
		t.Run(e.Name, func(t *testing.T) {
			s := load(t, e).Stats()
			got := fmt.Sprintf("%s %d %d %d %.2f %d %.2f %d",
				e.Name, s.Vertices, s.Edges, s.MinDegree, s.AvgDegree, s.MaxDegree, 100*s.Density, e.Chromatic)
			if got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		})
	}
}

func TestBuiltGraphsNeverChange(t *testing.T) {
	for _, e := range instances.Catalogue() {
		if e.Download {
			continue
		}
		if got, want := load(t, e).Fingerprint()[:16], pinnedFingerprints[e.Name]; got != want {
			t.Errorf("%s has fingerprint %s, want %s", e.Name, got, want)
		}
	}
}

func TestOnlyLeightonGraphsHaveAnOrderOfTheirOwn(t *testing.T) {
	for _, e := range instances.Catalogue() {
		if e.Download {
			continue
		}
		g := load(t, e)
		if ordered := g.OrderFingerprint() != ""; ordered != strings.HasPrefix(e.Name, "le450") {
			t.Errorf("%s has the order %q", e.Name, g.OrderFingerprint())
		}
		if load(t, e.Shuffled(1)).OrderFingerprint() != "" {
			t.Errorf("%s does not ascend once shuffled", e.Name)
		}
	}
}

func TestLabels(t *testing.T) {
	for _, e := range instances.Catalogue() {
		if found, ok := instances.Lookup(e.Name); !ok || found.Description != e.Description {
			t.Errorf("Lookup(%q) = %v, %v", e.Name, found, ok)
		}
		if madeUp := e.Group == "random" || e.Group == "planar"; e.StandIn != madeUp {
			t.Errorf("%s: StandIn = %v", e.Name, e.StandIn)
		}
	}
	if _, ok := instances.Lookup("rnd_011"); ok {
		t.Error("found a graph that is not in the catalogue")
	}
}

func TestStandInsUseTheFirstSeedWithTheirChromaticNumber(t *testing.T) {
	for _, e := range instances.Catalogue() {
		if e.Chromatic == 0 || e.Group != "random" && !strings.HasPrefix(e.Name, "pl_") {
			continue
		}
		g, family := load(t, e), "planar"
		parameters := values{"n": float64(g.Vertices()), "edges": float64(g.Edges())}
		if e.Group == "random" {
			var degrees []float64
			for v := range g.Vertices() {
				degrees = append(degrees, float64(g.Degree(v)))
			}
			family, parameters["min_degree"], parameters["max_degree"] = "profile", slices.Min(degrees), slices.Max(degrees)
		}
		for seed := uint64(1); ; seed++ {
			entry, err := instances.Generate(family, parameters, seed)
			if err != nil || seed > 20 {
				t.Fatalf("no seed gives %s: %v", e.Name, err)
			}
			if first := load(t, entry); chromatic(first) == e.Chromatic {
				if first.Fingerprint() != g.Fingerprint() {
					t.Errorf("%s does not use seed %d, the first with chromatic number %d", e.Name, seed, e.Chromatic)
				}
				break
			}
		}
	}
}

func TestPlanarityLabels(t *testing.T) {
	for _, e := range instances.Catalogue() {
		if e.Download {
			continue
		}
		g := load(t, e)
		if got := isPlanar(g.Vertices(), slices.Collect(g.AllEdges())); got != e.IsPlanar() {
			t.Errorf("%s: planar = %v, but IsPlanar() = %v", e.Name, got, e.IsPlanar())
		}
	}
}

// A planar triangulation needs four colours exactly when some degree is odd (Heawood).
func TestTriangulationsNeedFourColors(t *testing.T) {
	for _, e := range instances.Catalogue() {
		if e.Group != "planar" || strings.HasPrefix(e.Name, "pl_") {
			continue
		}
		g, odd := load(t, e), 0
		for v := range g.Vertices() {
			odd += g.Degree(v) % 2
		}
		if g.Edges() != 3*g.Vertices()-6 || odd == 0 || e.Chromatic != 4 {
			t.Errorf("%s: %+v, %d odd degrees, chromatic number %d", e.Name, g.Stats(), odd, e.Chromatic)
		}
	}
}

func TestMaps(t *testing.T) {
	for _, c := range []struct {
		name            string
		vertices, edges int
		region          string
		neighbors       []string
	}{
		{"us_states", 49, 107, "Utah", []string{"Arizona", "Colorado", "Idaho", "Nevada", "Wyoming"}},
		{"world_countries", 177, 313, "Luxembourg", []string{"Belgium", "France", "Germany"}},
	} {
		e, _ := instances.Lookup(c.name)
		g := load(t, e)
		if k := chromatic(g); g.Vertices() != c.vertices || g.Edges() != c.edges || k != e.Chromatic {
			t.Errorf("%s: %+v, chromatic number %d", c.name, g.Stats(), k)
		}
		text, err := os.ReadFile("internal/maps/" + c.name + ".col")
		if err != nil {
			t.Fatal(err)
		}
		var names, got []string
		for line := range strings.Lines(string(text)) {
			if name, ok := strings.CutPrefix(line, fmt.Sprintf("c vertex %d ", len(names)+1)); ok {
				names = append(names, strings.TrimSpace(name))
			}
		}
		for _, v := range g.Neighbors(slices.Index(names, c.region)) {
			got = append(got, names[v])
		}
		if !slices.Equal(got, c.neighbors) {
			t.Errorf("%s borders %v, want %v", c.region, got, c.neighbors)
		}
	}
}
