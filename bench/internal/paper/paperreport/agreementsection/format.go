package agreementsection

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"github.com/colorbench/colorbench/bench/internal/paper/agreement"
	"github.com/colorbench/colorbench/bench/internal/record"
)

const none = "–"

// rounded gives three significant digits.
func rounded(x float64) string {
	if math.IsNaN(x) {
		return none
	}
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'e', 2, 64), 64)
	return humanize.Commaf(x)
}

func twoDecimals(x float64) string {
	if math.IsNaN(x) {
		return none
	}
	return strconv.FormatFloat(x, 'f', 2, 64)
}

func cellCount(n int) string { return english.Plural(n, "cell", "") }

func tallyText(t agreement.Tally) string {
	if t.Decided == 0 {
		return none
	}
	return fmt.Sprintf("%d of %d", t.Agree, t.Decided)
}

func withUndecided(t agreement.Tally) string {
	if t.Undecided == 0 {
		return tallyText(t)
	}
	return fmt.Sprintf("%v (%d undecided)", tallyText(t), t.Undecided)
}

func intervalText(e agreement.Estimate) string {
	if math.IsNaN(e.Low) {
		return none
	}
	return rounded(e.Low) + "–" + rounded(e.High)
}

// names gives the graph, k and variant of a pair.
func names(p agreement.Pair) []string {
	graph, k := record.Graph{Name: p.Key.Graph, StandIn: p.StandIn}.Label(), "optimal"
	switch {
	case p.Key.K == 0:
	case p.KRange.To == 0:
		k = fmt.Sprintf("%d (of %d+)", p.Key.K, p.KRange.From)
	case p.KRange.From != p.KRange.To:
		k = fmt.Sprintf("%d (of %d–%d)", p.Key.K, p.KRange.From, p.KRange.To)
	default:
		k = strconv.Itoa(p.Key.K)
	}
	return []string{graph, k, p.Key.Solver}
}

// outcome gives a cell's time in milliseconds and its nodes. Those of a timeout are lower bounds.
func outcome(c record.Cell) []string {
	switch {
	case c.Status == "":
		return []string{"not run", none}
	case c.Status == record.Timeout:
		return []string{">" + humanize.Commaf(float64(c.Limit)/1e6), "≥" + humanize.Comma(c.Nodes)}
	case c.Status.Finished():
		return []string{rounded(c.CPU.Seconds() * 1000), humanize.Comma(c.Nodes)}
	}
	return []string{string(c.Status), none}
}

// basis says how many of the pairs have two times, and why the rest do not.
func basis(pairs []agreement.Pair) string {
	counts := map[string]int{}
	for _, p := range pairs {
		counts[p.LeftOut()]++
	}
	text := fmt.Sprintf("Rank correlation and speed-up rest on the cells with a time on both sides: %d of %d.", counts[""], len(pairs))
	var parts []string
	for _, reason := range agreement.Reasons {
		if counts[reason] > 0 {
			parts = append(parts, fmt.Sprintf("%s (%d)", reason, counts[reason]))
		}
	}
	if len(parts) > 0 {
		text += " Left out: " + strings.Join(parts, "; ") + "."
	}
	if counts[agreement.TimedOut] > 0 {
		text += " Leaving out our timeouts tends to flatter the speed-up; a longer limit brings them in."
	}
	return text
}
