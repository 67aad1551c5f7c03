package agreement

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

// A tally counts the cells that agree, among those that could be decided.
type tally struct{ agree, decided, undecided int }

func (t *tally) add(decided, agree bool) {
	switch {
	case !decided:
		t.undecided++
	case agree:
		t.agree++
		fallthrough
	default:
		t.decided++
	}
}

// figures are the statistics of a set of pairs. One that the pairs cannot give is NaN.
type figures struct {
	verdicts tally
	// over and within split timeout agreement by the paper's side of its limit.
	over, within tally
	timed        int
	correlation  float64
	speedUp      estimate
}

// measure takes the scaled limit in seconds, or NaN if there is none.
func measure(pairs []pair, limit float64) figures {
	var f figures
	var theirs, ours []float64
	for _, p := range pairs {
		f.verdicts.add(p.ours.Status.Finished() || p.ours.Status == record.Wrong, p.sameVerdict())
		over, within := p.ourSpan().low >= limit, p.ourSpan().high < limit
		switch {
		case p.paperSpan().low >= paper.Limit.Seconds():
			f.over.add(over || within, over)
		case p.time.Kind == paper.Measured:
			f.within.add(over || within, within)
		}
		if p.timed() {
			theirs, ours = append(theirs, p.paperSpan().low), append(ours, p.ourSpan().low)
		}
	}
	f.timed, f.correlation, f.speedUp = len(ours), stats.Spearman(theirs, ours), meanSpeedUp(pairs)
	return f
}

// An estimate is a value with its 95 % interval.
type estimate struct{ value, low, high float64 }

// meanSpeedUp gives the geometric mean over the timed pairs. Cells of one graph rise and fall together,
// so the standard error is clustered by graph (CR1), with Student's t on one fewer than the graphs.
func meanSpeedUp(pairs []pair) estimate {
	pairs = where(pairs, pair.timed)
	n := float64(len(pairs))
	var mean float64
	for _, p := range pairs {
		mean += math.Log(p.speedUp().low)
	}
	mean /= n
	var residuals []float64 // summed by graph; a graph's pairs are adjacent
	for i, p := range pairs {
		if i == 0 || p.Key.Graph != pairs[i-1].Key.Graph {
			residuals = append(residuals, 0)
		}
		residuals[len(residuals)-1] += math.Log(p.speedUp().low) - mean
	}
	margin := math.NaN()
	if graphs := float64(len(residuals)); graphs > 1 {
		var squares float64
		for _, r := range residuals {
			squares += r * r
		}
		margin = distuv.StudentsT{Sigma: 1, Nu: graphs - 1}.Quantile(0.975) * math.Sqrt(squares*graphs/(graphs-1)) / n
	}
	return estimate{math.Exp(mean), math.Exp(mean - margin), math.Exp(mean + margin)}
}
