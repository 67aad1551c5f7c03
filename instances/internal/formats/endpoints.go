package formats

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// endpoints turn an edge list's labels into vertices: in ascending order while
// all are plain numbers, and otherwise in order of appearance.
type endpoints struct {
	ids      []int64 // two an edge: the numbers themselves, or places in names
	names    []string
	place    map[string]int32
	loopLine int
}

func (e *endpoints) add(u, v []byte, line int) {
	e.addOne(u)
	e.addOne(v)
	if last := len(e.ids) - 1; e.loopLine == 0 && e.ids[last] == e.ids[last-1] {
		e.loopLine = line
	}
}

func (e *endpoints) addOne(label []byte) {
	if e.place == nil {
		if n, is := digits(label); is && n < math.MaxInt64 && (label[0] != '0' || len(label) == 1) {
			e.ids = append(e.ids, n)
			return
		}
		e.place = map[string]int32{}
		for i, n := range e.ids {
			e.ids[i] = e.named(strconv.AppendInt(nil, n, 10))
		}
	}
	e.ids = append(e.ids, e.named(label))
}

func (e *endpoints) named(label []byte) int64 {
	place, known := e.place[string(label)]
	if !known {
		place, e.names = int32(len(e.names)), append(e.names, string(label))
		e.place[e.names[place]] = place
	}
	return int64(place)
}

// startsWithCounts reports whether the first row could be the number of vertices and of the rows below it.
func (e *endpoints) startsWithCounts() bool {
	return e.names == nil && len(e.ids) > 2 && e.ids[1] == int64(len(e.ids)/2-1) && e.ids[0] >= slices.Max(e.ids[2:])
}

// addTo adds the edges, and returns the labels, which are nil if they are 1 to n.
func (e *endpoints) addTo(s *source, firstLine int) (labels []string, vertices int) {
	if labels, vertices = e.names, len(e.names); labels == nil {
		labels, vertices = e.rankNumbers()
	} else {
		e.vetNames(s, firstLine)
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

// vetNames makes the names UTF-8, and warns of one number under two spellings.
func (e *endpoints) vetNames(s *source, line int) {
	if slices.ContainsFunc(e.names, func(name string) bool { return !utf8.ValidString(name) }) {
		s.warnAt(line, "the names are not UTF-8, and are read as Windows-1252")
		for i, name := range e.names {
			e.names[i], _ = charmap.Windows1252.NewDecoder().String(name) // every byte has a meaning
		}
	}
	spelling := map[float64]string{}
	for _, name := range e.names {
		if name[0] > '9' {
			continue
		}
		if n, err := strconv.ParseFloat(name, 64); err == nil && math.Abs(n) < 1<<53 {
			if other, seen := spelling[n]; seen {
				s.warnAt(line, "%q and %q are read as two vertices", other, name)
				return
			}
			spelling[n] = name
		}
	}
}
