package pentium

import (
	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// A State says what a run knows of a search's work.
type State int

// The states. Of two rows of one search, the later state prevails.
const (
	NotRun      State = iota
	Uncounted         // it failed, or its row has no work
	AtLeast           // it timed out
	Exact             // it finished
	Conflicting       // two finished runs of it differ in work
)

// A Count is the work of one search.
type Count struct {
	State State
	Work  int64 // 0 unless AtLeast or Exact
}

type search struct {
	graph  string
	k      int
	solver string
}

type counts map[search]Count

func gather(rows []record.Row) counts {
	work := counts{}
	for _, row := range rows {
		if row.Symmetry == paper.AsPublished.Symmetry {
			key := search{row.Graph, row.K, row.Solver}
			work[key] = work[key].merge(countOf(row))
		}
	}
	return work
}

func countOf(row record.Row) Count {
	switch {
	case row.Work > 0 && row.Status.Finished():
		return Count{Exact, row.Work}
	case row.Work > 0 && row.Status == record.Timeout:
		return Count{AtLeast, row.Work}
	default:
		return Count{State: Uncounted}
	}
}

// merge gives the same whatever the order of the rows.
func (c Count) merge(other Count) Count {
	switch {
	case c.State == Exact && other.State == Exact && c.Work != other.Work:
		return Count{State: Conflicting}
	case other.State > c.State, other.State == c.State && other.Work > c.Work:
		return other
	default:
		return c
	}
}

// CountsWork reports whether a folder's format has the work of a search. Format 1 does not.
func CountsWork(m record.Manifest) bool { return m.FormatVersion > 1 }
