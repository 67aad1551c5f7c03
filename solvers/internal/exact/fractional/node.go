package fractional

import (
	"slices"

	"github.com/colorbench/colorbench/solvers/internal/exact/stable"
)

// A node is the graph after some branching. Vertices that must share a colour make a group, for which
// its leader stands; groups that must differ are joined by an edge.
type node struct {
	rows    stable.Graph // only the leaders' count
	leaders []int32
	leader  []int32 // of each vertex
	size    []int   // of each leader's group
}

func newRoot(g stable.Graph) *node {
	return &node{rows: g, leaders: stable.Range(len(g)), leader: stable.Range(len(g)), size: slices.Repeat([]int{1}, len(g))}
}

func (n *node) parted(u, v int32) *node {
	child := *n
	child.rows = n.rows.Clone()
	child.rows.Join(u, v)
	return &child
}

func (n *node) merged(u, v int32) *node {
	child := &node{rows: n.rows.Clone(), leader: slices.Clone(n.leader), size: slices.Clone(n.size)}
	child.leaders = slices.DeleteFunc(slices.Clone(n.leaders), func(leader int32) bool { return leader == v })
	for neighbor := range n.rows[v].All() {
		child.rows.Join(u, neighbor)
	}
	for member, leader := range n.leader {
		if leader == v {
			child.leader[member] = u
		}
	}
	child.size[u] += n.size[v]
	return child
}

// allows reports whether a set consists of whole groups, of which no two are adjacent.
func (n *node) allows(set []int32) bool {
	for i, v := range set {
		grouped := 0
		for j, u := range set {
			if n.leader[u] == n.leader[v] {
				grouped++
			} else if j < i && n.rows[n.leader[v]].Has(n.leader[u]) {
				return false
			}
		}
		if grouped != n.size[n.leader[v]] {
			return false
		}
	}
	return true
}

// expand returns the members of some leaders' groups.
func (n *node) expand(leaders []int32) (members []int32) {
	for v, leader := range n.leader {
		if slices.Contains(leaders, leader) {
			members = append(members, int32(v))
		}
	}
	return members
}

func classesOf(coloring []int32) [][]int32 {
	classes := make([][]int32, slices.Max(coloring)+1)
	for v, c := range coloring {
		classes[c] = append(classes[c], int32(v))
	}
	return classes
}
