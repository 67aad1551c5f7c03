package claims

import (
	"fmt"
	"maps"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/render/table"
)

// A standing is all the parts of a claim in one setting.
type standing struct {
	setting paper.Setting
	scores  []score
}

func (st standing) verdicts() []Verdict {
	verdicts := make([]Verdict, len(st.scores))
	for i, sc := range st.scores {
		verdicts[i] = sc.verdict()
	}
	return verdicts
}

func (s study) standings(contests []contest) []standing {
	var standings []standing
	for _, setting := range paper.Settings {
		st := standing{setting: setting}
		for _, c := range contests {
			st.scores = append(st.scores, s.score(setting, c))
		}
		standings = append(standings, st)
	}
	return standings
}

// decide judges a claim that is nothing but contests, and adds their table.
func (s study) decide(claim *Claim, contests ...contest) {
	standings := s.standings(contests)
	for _, st := range standings {
		narrow := st.turnsOnOnePair()
		claim.Judgements = append(claim.Judgements, Judgement{st.setting, combine(st.verdicts()), st.figure(contests, narrow), narrow})
	}
	claim.Section.Paragraphs = append(claim.Section.Paragraphs, pairRule+" "+partsRule)
	claim.Section.Tables = append(claim.Section.Tables, scoreTable(contests, standings))
}

func scoreTable(contests []contest, standings []standing) table.Table {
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
	for _, st := range standings {
		for i, sc := range st.scores {
			name := contests[i].winner + " on " + contests[i].name
			if sc.standIns > 0 {
				name += fmt.Sprintf(" (%d pairs on stand-ins)", sc.standIns)
			}
			texts := []string{st.setting.Name, name, string(sc.verdict())}
			for _, count := range []int{len(sc.pairs), sc.outcomes[won], sc.outcomes[tied], sc.outcomes[lost], sc.outcomes[open], sc.setUp} {
				texts = append(texts, strconv.Itoa(count))
			}
			texts = append(texts, fmt.Sprintf("%d–%d–%d", sc.searched[won], sc.searched[tied], sc.searched[lost]))
			t.Rows = append(t.Rows, row(i == 0, append(texts, medianRatio(sc.pairs, timeOf).factor(), medianRatio(sc.pairs, nodesOf).factor())...))
		}
	}
	return t
}

// figure sorts the parts by their verdicts, each with the pairs that its expected winner won.
func (st standing) figure(contests []contest, narrow bool) string {
	parts := map[Verdict][]string{}
	var settled, setUp int
	for i, sc := range st.scores {
		parts[sc.verdict()] = append(parts[sc.verdict()], fmt.Sprintf("%s %d/%d", contests[i].name, sc.outcomes[won], len(sc.pairs)))
		settled, setUp = settled+sc.settled(), setUp+sc.setUp
	}
	if settled == 0 {
		return "no pair settled"
	}
	var phrases []string
	for _, side := range []struct {
		name    string
		verdict Verdict
	}{{"for", Holds}, {"against", DoesNotHold}, {"open", NotEnoughData}} {
		if len(parts[side.verdict]) > 0 {
			phrases = append(phrases, side.name+": "+strings.Join(parts[side.verdict], ", "))
		}
	}
	if setUp > 0 {
		phrases = append(phrases, fmt.Sprintf("mostly set-up: %d of %d settled", setUp, settled))
	}
	if narrow {
		phrases = append(phrases, "one pair could change the verdict")
	}
	return strings.Join(phrases, "; ")
}

// turnsOnOnePair reports whether another outcome of a single pair, in one part, would give another verdict.
func (st standing) turnsOnOnePair() bool {
	verdict := combine(st.verdicts())
	for i, sc := range st.scores {
		for from := range sc.outcomes {
			for _, to := range []outcome{won, lost} {
				changed, verdicts := sc, st.verdicts()
				changed.outcomes = maps.Clone(sc.outcomes)
				changed.outcomes[from]--
				changed.outcomes[to]++
				if verdicts[i] = changed.verdict(); combine(verdicts) != verdict {
					return true
				}
			}
		}
	}
	return false
}
