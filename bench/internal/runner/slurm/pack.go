package slurm

import (
	"slices"
	"time"

	"github.com/colorbench/colorbench/bench/internal/runner"
)

// perWalk allows for sending a graph and recording a row, which outweigh the shortest cells.
const perWalk = 5 * time.Millisecond

// A pack is the work of one task.
type pack struct {
	Walks []runner.Walk
	// Allowed is the wall time to ask for. Cells that do not fit in it are left to another batch.
	Allowed time.Duration
}

// packWalks fills packs in order, up to the target, which it raises until there are at most most of them.
func packWalks(walks []runner.Walk, target time.Duration, most int) []pack {
	for ; ; target += target/8 + perWalk {
		var packs []pack
		var filled time.Duration
		for _, w := range walks {
			if len(packs) == 0 || filled+w.Cost+perWalk > target {
				packs, filled = append(packs, pack{}), 0
			}
			filled += w.Cost + perWalk
			last := &packs[len(packs)-1]
			last.Walks, last.Allowed = append(last.Walks, w), max(last.Allowed, 2*filled+w.Limit+time.Minute)
		}
		if len(packs) <= most {
			return packs
		}
	}
}

func graphsOf(packs []pack) map[string]bool {
	names := map[string]bool{}
	for _, p := range packs {
		for _, w := range p.Walks {
			for _, key := range slices.Concat(w.Legs...) {
				names[key.Graph] = true
			}
		}
	}
	return names
}
