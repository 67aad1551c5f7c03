package report

import (
	"github.com/colorbench/colorbench/bench/internal/paper/pentium"
	"github.com/colorbench/colorbench/bench/internal/record"
)

// earlierRuleNote is for results that have a row under that rule.
func earlierRuleNote(r *record.Results) string {
	if pentium.CountsWork(r.Manifest) {
		return "Part of this run used the earlier tie rule, which does not fit the paper's times."
	}
	return "This run used the earlier tie rule, which does not fit the paper's times."
}

func tieRule(r *record.Results) string {
	const current = "the vertex whose first key changed last is chosen, and among those that changed together, the first in the order in which the input lists its edges"
	if r.HasEarlierRule() {
		return earlierRuleNote(r) + " That rule broke ties between vertices without regard to the order of the edges. Under the rule that fits, " + current + "."
	}
	return "The paper does not say how ties between vertices are broken. Here " + current + ". That rule is inferred from the paper's times."
}

func earlierRuleWarnings(r *record.Results) []string {
	if !r.HasEarlierRule() {
		return nil
	}
	return []string{earlierRuleNote(r) + " The verdict on claim 4 is withdrawn for that reason. " +
		"Rows made under it (result format 1) have no counts of work, which the Pentium II model needs. A run into a new folder gives both."}
}
