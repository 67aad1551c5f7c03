package agreement

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

// A Tally counts the cells that agree, among those that could be decided.
type Tally struct{ Agree, Decided, Undecided int }

func (t *Tally) add(decided, agree bool) {
	switch {
	case !decided:
		t.Undecided++
	case agree:
		t.Agree++
		fallthrough
	default:
		t.Decided++
	}
}

// figures are the statistics of a set of pairs. One that the pairs cannot give is NaN.
type figures struct {
	Verdicts Tally
	// Over and within split timeout agreement by the paper's side of its limit.
	Over, Within Tally
	Timed        int
	Correlation  float64
	SpeedUp      Estimate
}

// Measure takes the scaled limit in seconds, or NaN if there is none.
func Measure(pairs []Pair, limit float64) figures {
	var f figures
	var theirs, ours []float64
	for _, p := range pairs {
		f.Verdicts.add(p.Ours.Status.Finished() || p.Ours.Status == record.Wrong, p.SameVerdict())
		over, within := stats.Time(p.Ours).Low >= 1000*limit, stats.Time(p.Ours).High < 1000*limit
		switch {
		case p.paperTime().Low >= record.Milliseconds(paper.Limit):
			f.Over.add(over || within, over)
		case p.Printed.Kind == paper.Measured:
			f.Within.add(over || within, within)
		}
		if p.Timed() {
			theirs, ours = append(theirs, p.paperTime().Low), append(ours, stats.Time(p.Ours).Low)
		}
	}
	f.Timed, f.Correlation, f.SpeedUp = len(ours), stats.Spearman(theirs, ours), meanSpeedUp(pairs)
	return f
}

// An Estimate is a value with its 95 % interval.
type Estimate struct{ Value, Low, High float64 }

// meanSpeedUp gives the geometric mean over the timed pairs. Cells of one graph rise and fall together,
// so the standard error is clustered by graph (CR1), with Student's t on one fewer than the graphs.
func meanSpeedUp(pairs []Pair) Estimate {
	pairs = Where(pairs, Pair.Timed)
	n := float64(len(pairs))
	var mean float64
	for _, p := range pairs {
		mean += math.Log(p.speedUp().Low)
	}
	mean /= n
	var residuals []float64 // summed by graph; a graph's pairs are adjacent
	for i, p := range pairs {
		if i == 0 || p.Key.Graph != pairs[i-1].Key.Graph {
			residuals = append(residuals, 0)
		}
		residuals[len(residuals)-1] += math.Log(p.speedUp().Low) - mean
	}
	margin := math.NaN()
	if graphs := float64(len(residuals)); graphs > 1 {
		var squares float64
		for _, r := range residuals {
			squares += r * r
		}
		margin = distuv.StudentsT{Sigma: 1, Nu: graphs - 1}.Quantile(0.975) * math.Sqrt(squares*graphs/(graphs-1)) / n
	}
	return Estimate{math.Exp(mean), math.Exp(mean - margin), math.Exp(mean + margin)}
}
