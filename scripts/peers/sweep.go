package main

import (
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/colorbench/colorbench/bench"
)

const (
	// classic gets about sampleWork units of each cell, which is some tens of milliseconds.
	sampleWork = 3_000_000
	// A cell that tuned ended within leastSweepTime is mostly set-up, and is left out.
	leastSweepTime = 5 * time.Millisecond
)

// projectSweep sets tuned's measured time for a run on the paper's clock beside a projection of classic's,
// which would need most of a day. Each cell's is classic's time for its first nodes, scaled up by work.
func projectSweep(dir string) error {
	results := &bench.Results{}
	if _, err := os.Stat(dir); err == nil {
		if results, err = bench.Load(dir); err != nil {
			return err
		}
	}
	var all, covered, projected float64 // in seconds
	cells := 0
	for _, c := range results.Cells {
		if c.Clock != "pentium" || !strings.HasSuffix(c.Experiment, "-pentium") {
			continue
		}
		if all += c.CPU.Seconds(); c.CPU < leastSweepTime || c.Work == 0 {
			continue
		}
		nodes := max(1, float64(c.Nodes)*min(1, sampleWork/float64(c.Work)))
		sample, err := classic.run(c.Graph, cell{solver: c.Solver.Name, k: c.K, nodeLimit: int(nodes)})
		if err != nil {
			return fmt.Errorf("%s on %s, k = %d: %w", c.Solver.Name, c.Graph, c.K, err)
		}
		cells++
		covered += c.CPU.Seconds()
		projected += sample.ms / 1e3 * float64(c.Work) / float64(sample.work)
	}
	if cells == 0 {
		fmt.Printf("%s has no sweep on the paper's clock. For its figure, first run: make reproduce CLOCK=pentium OUT=%[1]s\n", dir)
		return nil
	}
	fmt.Printf("The sweep on the paper's clock: classic over tuned is %.1f×. That is %.0f CPU s projected for classic, and %.0f s measured for tuned,\n"+
		"over %d cells that have %.1f %% of tuned's time.\n", projected/covered, projected, covered, cells, 100*covered/all)
	return nil
}
