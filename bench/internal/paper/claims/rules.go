package claims

// A Part is one thing that a claim says of one kind of graph.
type Part struct {
	Graphs Graphs
	// Slower and Faster are the solvers that the claim expects to be so; each of one meets each of the other.
	// Without Slower, the effect is the share of Faster's solves that end within the node limit.
	Slower, Faster []string
	// Threshold is what the effect's whole interval must pass.
	Threshold float64
}

// IsShare reports whether the effect is a share, and not a ratio of times.
func (p Part) IsShare() bool { return p.Slower == nil }

// The thresholds.
const (
	Faster       = 1.2  // the least ratio that counts as a difference
	SeveralTimes = 2    // the least that counts as "several times"
	NearlyAll    = 0.95 // the least share that counts as "all"

	// The paper's slow-downs of look-ahead. Half of each counts as the same size.
	PublishedL1, PublishedL4 = 8.2, 4.9
)

const twoKeysClaim = 4

// Propagating lists the variants that propagate.
var Propagating = []string{"BT-FC1", "BT-FC2", "BT-FC3", "BT-FC4", "BT-L1", "BT-L4"}

var (
	bt, fc1, fc2, fc3, fc4 = []string{"BT"}, []string{"BT-FC1"}, []string{"BT-FC2"}, []string{"BT-FC3"}, []string{"BT-FC4"}
	l1, l4                 = []string{"BT-L1"}, []string{"BT-L4"}
	brown, seeded, descent = []string{"Brown"}, []string{"Brown-seeded"}, []string{"BT-FC2-min"}
)

// rules has the parts of each claim, in the paper's order. The first that a run can measure is the claim's main effect.
var rules = [][]Part{{
	{Benchmarks, l1, fc1, PublishedL1 / 2},
	{Benchmarks, l4, fc4, PublishedL4 / 2},
	{Random, l1, fc1, Faster},
	{Random, l4, fc4, Faster},
	{Benchmarks, l1, fc1, Faster},
	{Benchmarks, l4, fc4, Faster},
}, {
	{Triangulations, nil, Propagating, NearlyAll},
	{SparsePlanar, nil, Propagating, NearlyAll},
}, {
	{SparseRandom, bt, Propagating, SeveralTimes},
	{Planar, bt, Propagating, SeveralTimes},
	{Leighton, bt, Propagating, SeveralTimes},
	{DenseRandom, Propagating, bt, Faster},
	{Registers, Propagating, bt, Faster},
}, {
	{Leighton, fc2, fc3, Faster},
	{LowDegreeRandom, fc2, fc3, Faster},
	{Registers, fc3, fc2, Faster},
	{HighDegreeRandom, fc3, fc2, Faster},
}, {
	{OptimalDense, descent, brown, Faster},
	{OptimalPlanar, brown, descent, Faster},
}, {
	{OptimalDense, brown, seeded, Faster},
	{OptimalPlanar, brown, seeded, Faster},
}}
