package graph

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"iter"
)

// Stats are the characteristics that the paper's Table 2 lists.
type Stats struct {
	Vertices  int     `json:"vertices"`
	Edges     int     `json:"edges"`
	MinDegree int     `json:"min_degree"`
	AvgDegree float64 `json:"avg_degree"`
	MaxDegree int     `json:"max_degree"`
	Density   float64 `json:"density"` // the share of vertex pairs that are edges, from 0 to 1
}

// Stats computes the graph's characteristics, in time linear in the vertices.
func (g *Graph) Stats() Stats {
	s := Stats{Vertices: g.Vertices(), Edges: g.Edges()}
	if s.Vertices < 2 {
		return s
	}
	s.MinDegree = g.Degree(0)
	for v := range s.Vertices {
		s.MinDegree = min(s.MinDegree, g.Degree(v))
		s.MaxDegree = max(s.MaxDegree, g.Degree(v))
	}
	s.AvgDegree = float64(2*s.Edges) / float64(s.Vertices)
	s.Density = float64(2*s.Edges) / (float64(s.Vertices) * float64(s.Vertices-1))
	return s
}

// Fingerprint identifies the numbered edge set, whatever file it came from.
// It is the SHA-256, in hexadecimal, of the vertex count and then each edge of
// AllEdges, all as little-endian 32-bit integers. Result folders store it, so it never changes.
func (g *Graph) Fingerprint() string { return g.digest(g.AllEdges()) }

// OrderFingerprint identifies the order of the edges. It is empty if they
// ascend, and otherwise made like Fingerprint, from ListedEdges.
func (g *Graph) OrderFingerprint() string {
	if g.listedEdges == nil {
		return ""
	}
	return g.digest(g.ListedEdges())
}

func (g *Graph) digest(edges iter.Seq[Edge]) string {
	const chunk = 1 << 16
	hash := sha256.New()
	pending := binary.LittleEndian.AppendUint32(nil, uint32(g.Vertices()))
	for e := range edges {
		pending = binary.LittleEndian.AppendUint32(pending, uint32(e.U))
		pending = binary.LittleEndian.AppendUint32(pending, uint32(e.V))
		if len(pending) >= chunk {
			hash.Write(pending)
			pending = pending[:0]
		}
	}
	hash.Write(pending)
	return hex.EncodeToString(hash.Sum(nil))
}
