package pentium

import (
	"math"
	"slices"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// A Row is a row of Table 1, with a cell for each variant of Groups.
type Row struct {
	paper.ColoringRow
	Cells []Cell
}

// A Basis says which graphs gave a prediction its cost.
type Basis int

// The bases.
const (
	NoCost   Basis = iota // no graph did, so there is no prediction
	LeftOut               // the other graphs
	InSample              // the cell's own graph, as no other has a finished refutation of its group
)

// A Cell is a printed time and its prediction.
type Cell struct {
	Graph     string
	K         paper.KRange
	Colorable bool
	Solver    string
	Printed   paper.Time
	Basis     Basis
	Estimates []Estimate // one for each k of the row, and never none
}

// An Estimate is the predicted time of one search. It is a lower bound if the count is one.
type Estimate struct {
	K int
	Count
	MS float64 // NaN without a count or a cost
}

// Interrupted reports that the paper's limit would have stopped the search: an X.
func (e Estimate) Interrupted() bool { return e.MS >= record.Milliseconds(paper.Limit) }

// Finishes reports that the search would have ended within the paper's limit.
func (e Estimate) Finishes() bool { return e.State == Exact && e.MS < record.Milliseconds(paper.Limit) }

func countRow(printed paper.ColoringRow, plan record.Manifest, work counts) Row {
	row, ks := Row{ColoringRow: printed}, colorCounts(printed, plan)
	for _, group := range Groups {
		for _, solver := range group {
			cell := Cell{Graph: row.Graph, K: row.K, Colorable: row.Colorable, Solver: solver, Printed: row.Times[solver]}
			for _, k := range ks {
				cell.Estimates = append(cell.Estimates, Estimate{k, work[search{row.Graph, k, solver}], math.NaN()})
			}
			row.Cells = append(row.Cells, cell)
		}
	}
	return row
}

// colorCounts returns the k of a row. One such as 65+ goes as far as the run planned.
func colorCounts(row paper.ColoringRow, plan record.Manifest) record.KList {
	ks := record.KList{row.K.From}
	for k := row.K.From + 1; k <= row.K.To; k++ {
		ks = append(ks, k)
	}
	for _, e := range plan.Experiments {
		for _, g := range e.Graphs {
			if e.Name == paper.Sweep && g.Graph == row.Graph {
				ks = ks.Union(slices.DeleteFunc(slices.Clone(g.K), func(k int) bool { return !row.K.Contains(k) }))
			}
		}
	}
	return ks
}

// predict fills in the row's estimates.
func (row Row) predict(otherGraphs, allGraphs [len(Groups)]Cost) {
	for i := range row.Cells {
		cell := &row.Cells[i]
		cost := otherGraphs[groupOf(cell.Solver)]
		if cost.Cells > 0 {
			cell.Basis = LeftOut
		} else if cost = allGraphs[groupOf(cell.Solver)]; cost.Cells > 0 {
			cell.Basis = InSample
		}
		for j, estimate := range cell.Estimates {
			if estimate.Work > 0 {
				cell.Estimates[j].MS = cost.milliseconds(estimate.Work)
			}
		}
	}
}

// timedRefutation leaves out the rows for several k, whose times belong to no one search.
func timedRefutation(k paper.KRange, colorable bool, printed paper.Time) bool {
	return !colorable && k.From == k.To && printed.Kind == paper.Measured && printed.Min >= FittedFrom
}

// TimedRefutation reports whether the cell is one of those that the fit rests on, given that it finished here.
func (c Cell) TimedRefutation() bool { return timedRefutation(c.K, c.Colorable, c.Printed) }

// Judged reports a timed refutation that finished here and was predicted from the other graphs.
func (c Cell) Judged() bool {
	return c.TimedRefutation() && c.Basis == LeftOut && c.Estimates[0].State == Exact
}

// Ratio is predicted over printed, for a cell of one k with a printed time above 0.
func (c Cell) Ratio() float64 { return c.Estimates[0].MS / record.Milliseconds(c.Printed.Max) }

// ErrorFactor is Ratio or its inverse, whichever is greater.
func (c Cell) ErrorFactor() float64 { return max(c.Ratio(), 1/c.Ratio()) }

// Off reports a judged cell outside Tolerance.
func (c Cell) Off() bool { return c.Judged() && c.ErrorFactor() > Tolerance }

// An XOutcome sets a prediction beside the paper at its 10-minute limit.
type XOutcome int

// The outcomes. A row for several k is X only if every k is, and finishes only if every k does.
const (
	Illegible    XOutcome = iota
	XPredicted            // printed X, predicted X
	XMissed               // printed X, predicted to finish
	XOpen                 // printed X; no count, or a bound short of the limit
	TimeFinishes          // printed a time, predicted to finish
	FalseX                // printed a time, predicted X
	TimeOpen              // printed a time; no count, or a bound short of the limit
)

// XOutcome says on which sides of the limit the two are.
func (c Cell) XOutcome() XOutcome {
	var interrupted, finished int
	for _, estimate := range c.Estimates {
		if estimate.Interrupted() {
			interrupted++
		} else if estimate.Finishes() {
			finished++
		}
	}
	switch x := c.Printed.Kind == paper.Interrupted; {
	case x && interrupted == len(c.Estimates):
		return XPredicted
	case x && finished > 0:
		return XMissed
	case x:
		return XOpen
	case c.Printed.Kind != paper.Measured:
		return Illegible
	case interrupted > 0:
		return FalseX
	case finished == len(c.Estimates):
		return TimeFinishes
	default:
		return TimeOpen
	}
}

// XOutcomes counts the cells by their outcome.
func XOutcomes(cells []Cell) map[XOutcome]int {
	outcomes := map[XOutcome]int{}
	for _, cell := range cells {
		outcomes[cell.XOutcome()]++
	}
	return outcomes
}
