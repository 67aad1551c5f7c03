package formats

import (
	"maps"
	"math"
	"slices"
	"strconv"
)

// endpoints turn an edge list's labels into vertices: in ascending order while
// all are plain numbers, and otherwise in order of appearance.
type endpoints struct {
	ids      []int64 // two an edge: the numbers themselves, or places in names
	lone     []int64 // likewise, vertices that need no edge
	names    []string
	place    map[string]int32
	loopLine int
}

func (e *endpoints) add(u, v []byte, line int) {
	e.note(&e.ids, u)
	e.note(&e.ids, v)
	if last := len(e.ids) - 1; e.loopLine == 0 && e.ids[last] == e.ids[last-1] {
		e.loopLine = line
	}
}

func (e *endpoints) declare(label []byte) { e.note(&e.lone, label) }

func (e *endpoints) has(name string) bool {
	_, known := e.place[name]
	return known
}

func (e *endpoints) note(list *[]int64, label []byte) {
	if e.place == nil {
		if n, is := digits(label); is && n < math.MaxInt64 && (label[0] != '0' || len(label) == 1) {
			*list = append(*list, n)
			return
		}
		e.place = map[string]int32{}
		for _, ids := range [][]int64{e.lone, e.ids} {
			for i, n := range ids {
				ids[i] = e.named(strconv.AppendInt(nil, n, 10))
			}
		}
	}
	*list = append(*list, e.named(label))
}

func (e *endpoints) named(label []byte) int64 {
	place, known := e.place[string(label)]
	if !known {
		place, e.names = int32(len(e.names)), append(e.names, string(label))
		e.place[e.names[place]] = place
	}
	return int64(place)
}

func (e *endpoints) build(s *source, firstLine int) (*File, error) {
	if err := e.mergeSpellings(s, firstLine); err != nil {
		return nil, err
	}
	labels, vertices := e.addTo(s, firstLine)
	file, err := s.build(vertices)
	if err != nil {
		return nil, err
	}
	file.Labels = labels
	return file, nil
}

// addTo adds the edges, and returns the labels, which are nil if they are 1 to n.
func (e *endpoints) addTo(s *source, firstLine int) (labels []string, vertices int) {
	if labels, vertices = e.names, len(e.names); labels == nil {
		labels, vertices = e.rankNumbers()
	} else {
		s.decodeNames(labels, firstLine)
	}
	s.expect(len(e.ids) / 2)
	s.loopLine = e.loopLine
	for i := 0; i < len(e.ids); i += 2 {
		s.add(int32(e.ids[i]), int32(e.ids[i+1]))
	}
	return labels, vertices
}

func (e *endpoints) rankNumbers() (labels []string, vertices int) {
	var numbers []int64
	ends := len(e.ids)
	e.ids = append(e.ids, e.lone...)
	defer func() { e.ids = e.ids[:ends] }()
	if len(e.ids) == 0 {
		return nil, 0
	}
	if highest := slices.Max(e.ids); highest < 4*int64(len(e.ids)) {
		rank := make([]int32, highest+1)
		for _, n := range e.ids {
			rank[n] = 1
		}
		for n, used := range rank {
			if used == 1 {
				rank[n], numbers = int32(len(numbers)), append(numbers, int64(n))
			}
		}
		for i, n := range e.ids {
			e.ids[i] = int64(rank[n])
		}
	} else {
		rank := map[int64]int32{}
		for _, n := range e.ids {
			rank[n] = 0
		}
		numbers = slices.Sorted(maps.Keys(rank))
		for i, n := range numbers {
			rank[n] = int32(i)
		}
		for i, n := range e.ids {
			e.ids[i] = int64(rank[n])
		}
	}
	if numbers[0] != 1 || numbers[len(numbers)-1] != int64(len(numbers)) {
		for _, n := range numbers {
			labels = append(labels, strconv.FormatInt(n, 10))
		}
	}
	return labels, len(numbers)
}
