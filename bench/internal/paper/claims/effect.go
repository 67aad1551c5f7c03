package claims

import (
	"math"

	"gonum.org/v1/gonum/stat"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

// An Outcome says where a part's interval lies.
type Outcome string

// The outcomes.
const (
	Shown      Outcome = "shown"      // wholly above the threshold
	Refuted    Outcome = "refuted"    // wholly below it
	Unsettled  Outcome = "unsettled"  // across it
	NoSearch   Outcome = "no search"  // too few graphs need a search that one side finishes; left out of the verdict
	Incomplete Outcome = "incomplete" // graphs or cells are missing, failed or were stopped by the clock
)

// timingNoise is the factor by which an end of a ratio's interval may move between runs.
const timingNoise = 1.1

// An Effect is a part, measured in one setting. Its figures are set unless it is NoSearch or Incomplete.
type Effect struct {
	Outcome Outcome
	// Value is the geometric mean over graphs of the ratio of CPU times, or the mean share. Low and High are its 95 % bootstrap interval.
	Value, Low, High float64
	// NodeRatio is the same mean for nodes, and Median and Greatest are of the graphs' ratios of times.
	NodeRatio, Median, Greatest float64
	Graphs                      int // that the figures rest on
	// UnfinishedSlower and UnfinishedFaster are the shares of each side's solves that the node limit stopped.
	UnfinishedSlower, UnfinishedFaster float64
	// Understated and Overstated say that a stopped solve of the slower side, or of the faster, entered the ratio.
	Understated, Overstated bool
	// BySize has a share's mean for each number of vertices.
	BySize map[int]float64

	nearThreshold bool
}

// Measured reports whether the effect has figures.
func (e Effect) Measured() bool { return e.Outcome != NoSearch && e.Outcome != Incomplete }

// A problem has the cells of a part's two sides on one graph and k.
type problem struct{ slower, faster []record.Cell }

func (s study) effect(part Part, setting paper.Setting) Effect {
	chosen := selections[part.Graphs]
	e := s.experiments[setting.Experiment(chosen.experiment)]
	var values, nodeRatios []float64 // one a graph
	var slower, faster share
	var effect Effect
	sharesBySize, planned := map[int][]float64{}, 0
	for _, plan := range e.Graphs {
		g := s.graphs[plan.Graph]
		if !chosen.has(g) {
			continue
		}
		planned++
		problems := make([]problem, len(plan.K))
		for i, k := range plan.K {
			problems[i] = problem{s.cellsOf(e, g.Name, k, setting, part.Slower), s.cellsOf(e, g.Name, k, setting, part.Faster)}
			if !slower.add(problems[i].slower) || !faster.add(problems[i].faster) {
				return Effect{Outcome: Incomplete}
			}
		}
		if part.IsShare() {
			values = append(values, shareFinished(problems))
			sharesBySize[g.Vertices] = append(sharesBySize[g.Vertices], shareFinished(problems))
		} else if times, nodes, searched := effect.logRatios(problems, g.Vertices); searched {
			values, nodeRatios = append(values, times), append(nodeRatios, nodes)
		}
	}
	if planned < chosen.needs {
		return Effect{Outcome: Incomplete}
	}
	effect.Outcome, effect.Graphs, effect.BySize = NoSearch, len(values), map[int]float64{}
	effect.UnfinishedSlower, effect.UnfinishedFaster = slower.unfinished(), faster.unfinished()
	for size, shares := range sharesBySize {
		effect.BySize[size] = stat.Mean(shares, nil)
	}
	if len(values) >= 2 {
		effect.estimate(part, values, nodeRatios)
	}
	return effect
}

func (e *Effect) estimate(part Part, values, nodeRatios []float64) {
	e.Value, e.Low, e.High = stats.BootstrapMean(values)
	noise := 1.0 // of a share, which is the same in every run
	if !part.IsShare() {
		ratios := make([]stats.Interval, len(values))
		for i, v := range values {
			ratios[i] = stats.Exactly(math.Exp(v))
			e.Greatest = max(e.Greatest, math.Exp(v))
		}
		e.Value, e.Low, e.High, noise = math.Exp(e.Value), math.Exp(e.Low), math.Exp(e.High), timingNoise
		e.Median, e.NodeRatio = stats.Median(ratios).Low, math.Exp(stat.Mean(nodeRatios, nil))
	}
	switch {
	case e.Low > part.Threshold:
		e.Outcome = Shown
	case e.High < part.Threshold:
		e.Outcome = Refuted
	default:
		e.Outcome = Unsettled
	}
	e.nearThreshold = e.Low/noise <= part.Threshold && part.Threshold <= e.High*noise
}

func (s study) cellsOf(e record.Experiment, graph string, k int, setting paper.Setting, solvers []string) (cells []record.Cell) {
	for _, name := range solvers {
		cells = append(cells, s.cells[e.Key(graph, k, setting.Solver(name))])
	}
	return cells
}

type share struct{ stopped, all int }

// add reports whether every cell ended as it would on any machine.
func (s *share) add(cells []record.Cell) bool {
	for _, c := range cells {
		if s.all++; c.Status == record.NodeLimit {
			s.stopped++
		} else if !c.Status.Finished() {
			return false
		}
	}
	return true
}

func (s share) unfinished() float64 { return float64(s.stopped) / float64(max(s.all, 1)) }

// shareFinished counts a solver only if it finished at every k.
func shareFinished(problems []problem) float64 {
	finished := 0
	for i := range problems[0].faster {
		always := true
		for _, p := range problems {
			always = always && p.faster[i].Status.Finished()
		}
		if always {
			finished++
		}
	}
	return float64(finished) / float64(len(problems[0].faster))
}

// logRatios averages over one graph's pairs of solves. A solve at its node limit enters with what it had used, but never
// as the winner. Two such solves would compare only the limits, and two of fewer nodes than vertices only set-up.
func (e *Effect) logRatios(problems []problem, vertices int) (times, nodes float64, searched bool) {
	pairs := 0.0
	for _, p := range problems {
		for _, a := range p.slower {
			for _, b := range p.faster {
				if !a.Status.Finished() && !b.Status.Finished() || max(a.Nodes, b.Nodes) < int64(vertices) {
					continue
				}
				pairs++
				least, most := math.Inf(-1), math.Inf(1)
				if !a.Status.Finished() {
					least, e.Understated = 0, true
				} else if !b.Status.Finished() {
					most, e.Overstated = 0, true
				}
				times += min(max(math.Log(float64(max(a.CPU, record.Resolution))/float64(max(b.CPU, record.Resolution))), least), most)
				nodes += min(max(math.Log(float64(max(a.Nodes, 1))/float64(max(b.Nodes, 1))), least), most)
			}
		}
	}
	return times / pairs, nodes / pairs, pairs > 0
}
