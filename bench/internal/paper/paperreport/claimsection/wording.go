package claimsection

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"github.com/colorbench/colorbench/bench/internal/paper/claims"
)

// A wording puts a claim's figures into a sentence: its opening, and then each clause that the run has measured.
type wording struct {
	statement, opening string
	clauses            []clause
	caveat             string
}

// A clause tells one part's effect as published, and on equal terms too if that differs much.
type clause struct {
	part  int
	where string
	// ofSlower says that the sentence is about the side that the claim expects to be slower.
	ofSlower bool
}

var wordings = []wording{{
	statement: fmt.Sprintf("Look-ahead is slower than forward checking: %g times in one pair of variants, %g in the other.", claims.PublishedL1, claims.PublishedL4),
	opening:   "In those two pairs it is",
	clauses:   []clause{{0, "", true}, {1, "on the paper's graphs", true}, {2, "", true}, {3, "on random graphs", true}},
	caveat:    "The factor belongs to the program as much as to the method: look-ahead visits fewer nodes, and pays more for each.",
}, {
	statement: "Propagation colours planar graphs at once.",
	opening:   "That is so in",
	clauses:   []clause{{1, "of trials on sparse stand-ins", false}, {0, "on triangulations", false}},
	caveat:    "A trial is one variant on one graph, with 3, 4 and 5 colours. The paper's planar graphs were never published, so these are stand-ins.",
}, {
	statement: "Propagation beats plain backtracking on sparse graphs, and loses on dense ones.",
	opening:   "It is",
	clauses:   []clause{{0, "on sparse random graphs", false}, {1, "on planar stand-ins", false}, {3, "on dense random ones", true}, {4, "on the paper's dense graphs", true}},
	caveat:    "The benchmark graphs are grouped as the paper groups them, though two of its dense four are under 10 %.",
}, {
	statement: "Breaking ties by degree pays below an average degree of 36, but not above.",
	opening:   "It makes the search",
	clauses:   []clause{{0, "on the paper's low-degree graphs", false}, {2, "on its high-degree ones", true}, {1, "on low-degree random graphs", false}, {3, "on high-degree ones", true}},
	caveat:    "BT-FC2 and BT-FC3 differ only in that second key. The paper counts le450_15a (36.3) and le450_25a (36.7) as of low degree.",
}, {
	statement: "For the fewest colours, Brown's algorithm wins on dense graphs and propagation on planar ones.",
	opening:   "Brown's is",
	clauses:   []clause{{0, "on dense graphs", false}, {1, "on planar stand-ins", true}},
}, {
	statement: "Propagation gives Brown's algorithm a useful first bound.",
	opening:   "With that bound it is",
	clauses:   []clause{{0, "on dense graphs", false}, {1, "on planar stand-ins", false}},
	caveat: "The paper suggests this and does not run it. The time includes finding the bound. On planar graphs that search often refutes 3 colours itself " +
		"and leaves Brown nothing to do, so the gain there is not the bound's alone.",
}}

// muchDifferent is the factor between two settings' effects from which a sentence gives both.
const muchDifferent = 3

func (w wording) finding(c claims.Claim) string {
	var clauses []string
	lead := "" // a clause that shares the next one's place
	for _, cl := range w.clauses {
		part, published, equal := c.Parts[cl.part], c.Judgements[0].Effects[cl.part], c.Judgements[1].Effects[cl.part]
		if !published.Measured() {
			continue
		}
		text := lead + cl.figure(part, published)
		if cl.where == "" {
			lead = text + " and "
			continue
		}
		text, lead = text+" "+cl.where, ""
		switch {
		case w.clauses[0].where == "": // pairs of figures are enough for one sentence
		case equal.Outcome == claims.NoSearch:
			text += " (hardly any search on equal terms)"
		case equal.Measured() && (math.Abs(math.Log(equal.Value/published.Value)) > math.Log(muchDifferent) || equal.Outcome != published.Outcome):
			text += " (" + cl.figure(part, equal) + " on equal terms)"
		}
		clauses = append(clauses, text)
	}
	if len(clauses) == 0 {
		return "This run has not measured it."
	}
	if w.clauses[0].where == "" {
		return w.opening + " " + strings.Join(clauses, "; ") + "."
	}
	return w.opening + " " + english.OxfordWordSeries(clauses, "and") + "."
}

func (cl clause) figure(part claims.Part, e claims.Effect) string {
	if part.IsShare() {
		return percent(e.Value)
	}
	gain, loserStopped, winnerStopped, words := e.Value, e.Understated, e.Overstated, [2]string{"faster", "slower"}
	if cl.ofSlower {
		words[0], words[1] = words[1], words[0]
	}
	if gain < 1 {
		gain, loserStopped, winnerStopped, words[0] = 1/gain, winnerStopped, loserStopped, words[1]
	}
	// A bound is rounded away from the side that it rules out.
	times := func(round func(float64) float64) string {
		unit := math.Pow(10, math.Floor(math.Log10(gain))-1)
		return significant(round(gain/unit)*unit, 2) + "× " + words[0]
	}
	switch {
	case gain < claims.Faster:
		return "about as fast"
	case e.Low <= 1 && 1 <= e.High:
		return "not clearly " + words[0]
	case loserStopped && winnerStopped:
		return "roughly " + times(math.Round)
	case loserStopped:
		return "at least " + times(math.Floor)
	case winnerStopped:
		return "at most " + times(math.Ceil)
	default:
		return times(math.Round)
	}
}

func significant(v float64, digits int) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', digits-1, 64), 64)
	return humanize.Commaf(rounded)
}

// percent never rounds to all or none.
func percent(share float64) string {
	if share > 0 && share < 0.005 || share < 1 && share >= 0.995 {
		return fmt.Sprintf("%.2f %%", 100*share)
	}
	return fmt.Sprintf("%.0f %%", 100*share)
}

var graphNames = map[claims.Graphs]string{
	claims.Benchmarks: "the paper's graphs", claims.Leighton: "le450 graphs", claims.Registers: "the paper's four dense graphs",
	claims.Random: "random graphs", claims.SparseRandom: "sparse random graphs", claims.DenseRandom: "dense random graphs",
	claims.LowDegreeRandom: "random graphs, low degree", claims.HighDegreeRandom: "random graphs, high degree",
	claims.Planar: "planar stand-ins", claims.SparsePlanar: "sparse planar stand-ins", claims.Triangulations: "triangulations (stand-ins)",
	claims.OptimalDense: "dense random graphs", claims.OptimalPlanar: "planar stand-ins",
}

// measures names a part's effect.
func measures(p claims.Part) string {
	side := func(solvers []string) string {
		if len(solvers) == len(claims.Propagating) {
			return "propagation"
		}
		return strings.Join(solvers, ", ")
	}
	if p.IsShare() {
		return graphNames[p.Graphs] + ": share coloured at once"
	}
	name := fmt.Sprintf("%s: %s / %s", graphNames[p.Graphs], side(p.Slower), side(p.Faster))
	if p.Graphs == claims.Benchmarks && p.Threshold == claims.Faster {
		return name + ", direction alone"
	}
	return name
}

// bySize tells how a share changes with the size of the graphs, which its mean hides.
func bySize(c claims.Claim) (sentences []string) {
	for i, part := range c.Parts {
		var figures []string
		shares := c.Judgements[0].Effects[i].BySize
		for _, size := range slices.Sorted(maps.Keys(shares)) {
			figures = append(figures, fmt.Sprintf("%s at %s", percent(shares[size]), humanize.Comma(int64(size))))
		}
		if len(figures) > 1 {
			sentences = append(sentences, fmt.Sprintf("On %s it is %s vertices.", graphNames[part.Graphs], english.OxfordWordSeries(figures, "and")))
		}
	}
	return sentences
}
