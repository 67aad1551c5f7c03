package claims

import (
	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/stats"
)

// SizeTolerance is the factor by which our slow-down may differ from the paper's.
const SizeTolerance = 2.0

// A Slowdown is a factor that the paper states between two variants.
type Slowdown struct {
	Matchup
	Published float64
}

var Slowdowns = []Slowdown{{Matchup{"BT-FC1", "BT-L1"}, 8.2}, {Matchup{"BT-FC4", "BT-L4"}, 4.9}}

// AveragedRows returns the N rows on which the paper has both times above 0, and those times.
func (s Study) AveragedRows(d Slowdown) (problems []Problem, published []Pair) {
	usable := func(t paper.Time) bool { return t.Kind == paper.Measured && t.Min > 0 }
	cell := func(t paper.Time) record.Cell {
		return record.Cell{Row: record.Row{Status: record.Uncolorable, CPU: t.Max}}
	}
	for _, r := range paper.Table1() {
		if a, b := r.Times[d.Favorite], r.Times[d.Rival]; !r.Colorable && usable(a) && usable(b) {
			problems = append(problems, s.rowProblem(r))
			published = append(published, Pair{FavoriteCell: cell(a), RivalCell: cell(b)})
		}
	}
	return problems, published
}

func (d Slowdown) verdict(size stats.Interval) Verdict {
	low, high := d.Published/SizeTolerance, d.Published*SizeTolerance
	switch {
	case size.Low >= low && size.High <= high:
		return Holds
	case size.High < low || size.Low > high:
		return DoesNotHold
	default:
		return NotEnoughData
	}
}

// A slowdownSize is our figure for a slowdown, on the rows that the paper averaged.
type slowdownSize struct {
	Score   Score
	Median  stats.Interval
	Verdict Verdict
}

func lookAhead(s Study) Claim {
	var contests []Contest
	for _, d := range Slowdowns {
		contests = append(contests, Contest{Winner: d.Favorite, Name: "Table 1, against " + d.Rival, Problems: s.Benchmarks(), Matchups: []Matchup{d.Matchup}})
	}
	claim := s.decide(contests...)
	for i := range claim.Judgements {
		j := &claim.Judgements[i]
		verdicts := j.verdicts()
		for _, d := range Slowdowns {
			problems, _ := s.AveragedRows(d)
			sc := s.Score(j.Setting, Contest{Problems: problems, Matchups: []Matchup{d.Matchup}})
			size := MedianRatio(sc.Pairs, TimeOf)
			j.Sizes = append(j.Sizes, slowdownSize{sc, size, d.verdict(size)})
			verdicts = append(verdicts, d.verdict(size))
		}
		// Narrowness is defined only for a claim that is nothing but contests.
		j.Verdict, j.Narrow = combine(verdicts), false
	}
	return claim
}
