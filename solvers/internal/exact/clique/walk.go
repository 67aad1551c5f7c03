package clique

import (
	"slices"

	"github.com/colorbench/colorbench/graph"
	"github.com/colorbench/colorbench/solvers/internal/exact/effort"
)

// A Walk is a tabu search over cliques: add a vertex if one fits, else swap one,
// else force one in. It finds the large cliques of dense graphs long before Search does.
type Walk struct {
	graph         *graph.Graph
	random        *effort.Random
	current, best []int32
	adjacent      []int32 // to how many of the current vertices
	tabuUntil     []int64
	step          int64
	choices       [2][]int32 // the vertices that miss none, and one, of the current
}

const (
	inClique     = 1 << 62
	tabuTenure   = 7
	stepsToForce = 100
)

// NewWalk returns a walk that starts from the empty clique.
func NewWalk(g *graph.Graph, seed uint64) *Walk {
	return &Walk{graph: g, random: effort.NewRandom(seed), adjacent: make([]int32, g.Vertices()), tabuUntil: make([]int64, g.Vertices())}
}

// Best returns the largest clique found.
func (w *Walk) Best() []int32 { return w.best }

// Run takes a turn.
func (w *Walk) Run(m *effort.Meter) {
	for len(w.best) < w.graph.Vertices() && m.Spend(50+2*w.graph.Vertices()) {
		w.step++
		v := w.choose()
		if w.tabuUntil[v] == inClique {
			continue
		}
		w.current = slices.DeleteFunc(w.current, func(u int32) bool {
			leaves := int(w.adjacent[v]) < len(w.current) && !w.graph.Adjacent(int(u), int(v))
			if leaves {
				w.count(u, -1, m)
				w.tabuUntil[u] = w.step + tabuTenure + int64(w.random.Below(len(w.choices[1])+1))
			}
			return leaves
		})
		w.current, w.tabuUntil[v] = append(w.current, v), inClique
		w.count(v, 1, m)
		if len(w.current) > len(w.best) {
			w.best = slices.Clone(w.current)
		}
	}
}

func (w *Walk) choose() int32 {
	w.choices[0], w.choices[1] = w.choices[0][:0], w.choices[1][:0]
	for v, adjacent := range w.adjacent {
		if missed := len(w.current) - int(adjacent); missed <= 1 && w.tabuUntil[v] <= w.step {
			w.choices[missed] = append(w.choices[missed], int32(v))
		}
	}
	for missed, choices := range w.choices {
		if len(choices) > 0 && (missed == 0 || w.random.Below(stepsToForce) > 0) {
			return choices[w.random.Below(len(choices))]
		}
	}
	return int32(w.random.Below(w.graph.Vertices()))
}

func (w *Walk) count(v, change int32, m *effort.Meter) {
	for _, u := range w.graph.Neighbors(int(v)) {
		w.adjacent[u] += change
	}
	m.Charge(w.graph.Degree(int(v)) + 10*len(w.current))
}
