package claimsection

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper/claims"
	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

var (
	pairRule = fmt.Sprintf("A pair is two solvers on one graph and k. One wins if the other's median time is over %g times its own "+
		"and the middle halves of their samples do not overlap; two finished runs otherwise tie. A timeout is a lower bound. "+
		"A pair that bounds do not settle, or that was not run, stays open. A part holds if the expected winner wins more than half of all its pairs, "+
		"and fails if it could not even with every open pair.", claims.NoiseFactor)
	partsRule = "The claim holds if every part holds, does not hold if every part fails, and holds in part if one holds and another fails; " +
		"otherwise there is not enough data."
	setUpNote = fmt.Sprintf("Set-up counts the pairs in which both solves took under %g ms: those compare mostly set-up, not search.", record.Milliseconds(claims.SetUpTime))
)

func scoreTable(contests []claims.Contest, judgements []claims.Judgement) table.Table {
	t := table.Table{
		Title:       "The parts of the claim",
		Header:      []string{"Setting", "Expected winner", "Verdict", "Pairs", "Won", "Tied", "Lost", "Open", "Set-up", "Without set-up", "Time", "Nodes"},
		LeftColumns: 3,
		Notes: []string{
			"Time and Nodes are medians, over all pairs, of the rival's figure divided by the expected winner's: above 1× favours the claim. " +
				"Timeouts and open pairs make a median a range or a bound. Where Time and Nodes differ, the cost of a node or of set-up makes the difference.",
			setUpNote + " Without set-up is won–tied–lost among the other pairs.",
		},
	}
	for _, j := range judgements {
		for i, sc := range j.Scores {
			name := contests[i].Winner + " on " + contests[i].Name
			if sc.StandIns > 0 {
				name += fmt.Sprintf(" (%d pairs on stand-ins)", sc.StandIns)
			}
			texts := []string{j.Setting.Name, name, string(sc.Verdict())}
			for _, count := range []int{len(sc.Pairs), sc.Outcomes[claims.Won], sc.Outcomes[claims.Tied], sc.Outcomes[claims.Lost], sc.Outcomes[claims.Open], sc.SetUp} {
				texts = append(texts, strconv.Itoa(count))
			}
			texts = append(texts, fmt.Sprintf("%d–%d–%d", sc.Searched[claims.Won], sc.Searched[claims.Tied], sc.Searched[claims.Lost]))
			t.Rows = append(t.Rows, row(i == 0, append(texts, factorText(claims.MedianRatio(sc.Pairs, claims.TimeOf)), factorText(claims.MedianRatio(sc.Pairs, claims.NodesOf)))...))
		}
	}
	return t
}

// scoreFigure sorts the parts by their verdicts, each with the pairs that its expected winner won.
func scoreFigure(j claims.Judgement, contests []claims.Contest) string {
	parts := map[claims.Verdict][]string{}
	var settled, setUp int
	for i, sc := range j.Scores {
		parts[sc.Verdict()] = append(parts[sc.Verdict()], fmt.Sprintf("%s %d/%d", contests[i].Name, sc.Outcomes[claims.Won], len(sc.Pairs)))
		settled, setUp = settled+sc.Settled(), setUp+sc.SetUp
	}
	if settled == 0 {
		return "no pair settled"
	}
	var phrases []string
	for _, side := range []struct {
		name    string
		verdict claims.Verdict
	}{{"for", claims.Holds}, {"against", claims.DoesNotHold}, {"open", claims.NotEnoughData}} {
		if len(parts[side.verdict]) > 0 {
			phrases = append(phrases, side.name+": "+strings.Join(parts[side.verdict], ", "))
		}
	}
	if setUp > 0 {
		phrases = append(phrases, fmt.Sprintf("mostly set-up: %d of %d settled", setUp, settled))
	}
	if j.Narrow {
		phrases = append(phrases, "one pair could change the verdict")
	}
	return strings.Join(phrases, "; ")
}

// addScores words a claim that is nothing but contests, and adds their table.
func addScores(claim *Claim, judged claims.Claim) {
	for _, j := range judged.Judgements {
		claim.Judgements = append(claim.Judgements, withFigure(j, scoreFigure(j, judged.Contests)))
	}
	claim.Section.Paragraphs = append(claim.Section.Paragraphs, pairRule+" "+partsRule)
	claim.Section.Tables = append(claim.Section.Tables, scoreTable(judged.Contests, judged.Judgements))
}
