package formats

import "strconv"

// declaredGraph gathers a graph whose file declares its vertices by name, perhaps after the edges that use them.
type declaredGraph struct {
	*source
	place map[string]int32
	ids   []string
	uses  []declaredEdge
}

type declaredEdge struct {
	from, to string
	line     int
}

func newDeclaredGraph(s *source) *declaredGraph {
	return &declaredGraph{source: s, place: map[string]int32{}}
}

// vertexNamed adds the vertex if it is new.
func (d *declaredGraph) vertexNamed(id string) int32 {
	v, known := d.place[id]
	if !known {
		v, d.ids = int32(len(d.ids)), append(d.ids, id)
		d.place[id] = v
	}
	return v
}

func (d *declaredGraph) declare(id string) error {
	if _, known := d.place[id]; known {
		return d.errorf("two nodes have the id %.40q", id)
	}
	d.vertexNamed(id)
	return nil
}

func (d *declaredGraph) connect(from, to string) {
	d.uses = append(d.uses, declaredEdge{from, to, d.line})
}

// finish names the vertices by their labels if those tell them apart, and otherwise by their ids.
func (d *declaredGraph) finish(labels []string) (*File, error) {
	for _, e := range d.uses {
		for _, id := range []string{e.from, e.to} {
			if _, known := d.place[id]; !known {
				return nil, d.errorAt(e.line, "the edge ends at %.40q, which is no node's id", id)
			}
		}
		d.line = e.line
		d.add(d.place[e.from], d.place[e.to])
	}
	file, err := d.build(len(d.ids))
	if err != nil {
		return nil, err
	}
	file.Labels = d.labelsIfDistinct(labels, d.ids)
	return file, nil
}

func (s *source) labelsIfDistinct(labels, otherwise []string) []string {
	seen := map[string]bool{"": true}
	for _, label := range labels {
		seen[label] = true
	}
	if len(labels) == 0 || len(seen) <= len(labels) {
		labels = otherwise
	}
	s.decodeNames(labels, 1)
	return unlessNumbered(labels)
}

// unlessNumbered returns nil for the labels 1 to n.
func unlessNumbered(labels []string) []string {
	for v, label := range labels {
		if label != strconv.Itoa(v+1) {
			return labels
		}
	}
	return nil
}
