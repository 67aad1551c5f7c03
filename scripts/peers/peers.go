package main

import (
	"bytes"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/shirou/gopsutil/v4/cpu"
)

const (
	propagatingNodes = 150_000
	// A search of the branching set stops at branchingNodes, and is left out if it ends within leastBranchingNodes.
	branchingNodes, leastBranchingNodes = 400_000, 100_000
	backwardNodes                       = 5_000_000
	gecodeK                             = 9
	// leastPassMS gives the cells of a few milliseconds, which are the noisiest, more runs.
	leastPassMS = 40
)

// benchmarks is the clique set, whose refutations mostly permute one clique's colours. It gives k for the propagating variants, and for BT where that is measured.
var benchmarks = []struct {
	graph  string
	k, kBT int
}{
	{"fpsol2.i.1", 10, 0}, {"inithx.i.1", 10, 0}, {"mulsol.i.3", 10, 0}, {"zeroin.i.1", 10, 0},
	{"le450_25a", 10, 8}, {"le450_15a", 9, 6}, {"le450_5a", 5, 4},
}

// branching is the set of searches that branch throughout.
var branching = []struct {
	graph string
	k     int
}{
	{"le450_5a", 6}, {"le450_5a", 8}, {"le450_15a", 15}, {"le450_15c", 18}, {"DSJC125.5", 14}, {"DSJC250.1", 7},
	{"DSJC500.1", 11}, {"DSJC1000.1", 20}, {"queen8_8", 8}, {"myciel6", 6}, {"school1_nsh", 13},
}

// variants are those of the paper, which the C++ baseline implements too.
var variants = []string{"BT", "BT-FC1", "BT-FC2", "BT-FC3", "BT-FC4", "BT-L1", "BT-L4"}

// A comparison is several programs on one cell. The first is the peer.
type comparison struct {
	cell
	programs []program
	runs     map[string][]run
}

func comparisons() []*comparison {
	var all []*comparison
	add := func(c cell, programs ...program) {
		all = append(all, &comparison{c, append(programs, tunedPaths()...), map[string][]run{}})
	}
	for _, b := range benchmarks {
		for _, v := range variants {
			switch {
			case strings.HasPrefix(v, "BT-FC"):
				add(cell{b.graph, v, b.k, propagatingNodes}, baseline, classic)
			case strings.HasPrefix(v, "BT-L"):
				add(cell{b.graph, v, b.k, propagatingNodes}, baseline)
			case b.kBT > 0:
				add(cell{b.graph, v, b.kBT, backwardNodes}, baseline, classic)
			}
		}
		// On le450_5a, 9 colours suffice, and finding them is luck rather than speed.
		if b.k >= gecodeK {
			add(cell{b.graph, "BT-L1", gecodeK, 0}, gecode)
		}
	}
	for _, b := range branching {
		for _, v := range variants[1:] {
			add(cell{b.graph, v, b.k, branchingNodes}, baseline)
		}
	}
	return all
}

func (r *comparison) branches() bool { return r.nodeLimit == branchingNodes }

func (r *comparison) endsTooSoon() bool {
	return r.branches() && r.runs[baseline.name][0].nodes <= leastBranchingNodes
}

func (r *comparison) againstGecode() bool { return r.programs[0].name == gecode.name }

func comparePeers(dir string, count int) error {
	all, written := comparisons(), map[string]bool{}
	if !*withGecode {
		all = slices.DeleteFunc(all, (*comparison).againstGecode)
	}
	for _, r := range all {
		if !written[r.graph] {
			if err := writeBenchmark(dir, r.graph); err != nil {
				return err
			}
		}
		written[r.graph] = true
	}
	var lines bytes.Buffer
	if cpus, err := cpu.Info(); err == nil && len(cpus) > 0 {
		fmt.Fprintf(&lines, "cpu: %s (family %s model %s)\n", cpus[0].ModelName, cpus[0].Family, cpus[0].Model)
	}
	for pass := range count {
		log.Printf("pass %d of %d", pass+1, count)
		for _, r := range all {
			for spent := 0.0; spent < leastPassMS; {
				if err := r.runOnce(dir, &lines); err != nil {
					return fmt.Errorf("%s on %s, k = %d: %w", r.solver, r.graph, r.k, err)
				}
				peer := r.runs[r.programs[0].name]
				if spent += peer[len(peer)-1].ms; r.endsTooSoon() {
					break
				}
			}
		}
		all = slices.DeleteFunc(all, (*comparison).endsTooSoon)
	}
	fmt.Print(summary(all))
	return os.WriteFile(filepath.Join(dir, "bench.txt"), lines.Bytes(), 0o666)
}

func (r *comparison) runOnce(dir string, lines *bytes.Buffer) error {
	var peer run
	for i, p := range r.programs {
		got, err := p.run(graphFile(dir, r.graph), r.cell)
		if err != nil {
			return fmt.Errorf("%s: %w", p.name, err)
		}
		if i == 0 {
			peer = got
		}
		kind, agree := "Tree", got.verdict == peer.verdict && got.nodes == peer.nodes && got.work == peer.work
		if r.againstGecode() {
			kind, agree = "Verdict", got.verdict == peer.verdict || peer.verdict == "X"
		}
		if !agree {
			return fmt.Errorf("%s says %s in %d nodes and %d work, but %s says %s in %d and %d",
				p.name, got.verdict, got.nodes, got.work, r.programs[0].name, peer.verdict, peer.nodes, peer.work)
		}
		r.runs[p.name] = append(r.runs[p.name], got)
		if r.branches() {
			kind = "Branching"
		}
		if !r.endsTooSoon() && (got.verdict != "X" || !r.againstGecode()) { // benchstat would take Gecode's limit for a time
			fmt.Fprintf(lines, "Benchmark%s/graph=%s/k=%d/solver=%s/impl=%s 1 %.0f ns/op\n",
				kind, r.graph, r.k, strings.ReplaceAll(r.solver, "-", "_"), strings.ReplaceAll(p.name, "-", ""), got.ms*1e6)
		}
	}
	return nil
}

func medianMS(runs []run) float64 {
	var times []float64
	for _, r := range runs {
		times = append(times, r.ms)
	}
	slices.Sort(times)
	return (times[(len(times)-1)/2] + times[len(times)/2]) / 2
}
