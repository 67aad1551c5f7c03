package learning

// order ranks the variables by their part in recent conflicts (VSIDS), in a binary max-heap.
type order struct {
	activity  []float64
	increment float64
	heap      []int32
	place     []int32 // -1 outside the heap
}

const (
	activityDecay = 0.95
	maxActivity   = 1e100
)

func (s *Search) bump(variable int32) {
	if s.activity[variable] += s.increment; s.place[variable] >= 0 {
		s.siftUp(variable)
	}
}

func (s *Search) decay() {
	if s.increment /= activityDecay; s.increment > maxActivity {
		for variable := range s.activity {
			s.activity[variable] /= maxActivity
		}
		s.increment /= maxActivity
	}
}

func (s *Search) reinsert(variable int32) {
	if s.place[variable] < 0 {
		s.place[variable] = int32(len(s.heap))
		s.heap = append(s.heap, variable)
		s.siftUp(variable)
	}
}

func (s *Search) siftUp(variable int32) {
	heap, activity, at := s.heap, s.activity, s.place[variable]
	for ; at > 0 && activity[heap[(at-1)/2]] < activity[variable]; at = (at - 1) / 2 {
		heap[at] = heap[(at-1)/2]
		s.place[heap[at]] = at
	}
	heap[at], s.place[variable] = variable, at
}

// mostActive returns the unassigned variable to decide next. There must be one.
func (s *Search) mostActive() int32 {
	for s.values[2*s.heap[0]] != unassigned {
		s.pop()
	}
	return s.heap[0]
}

func (s *Search) pop() {
	top, last := s.heap[0], s.heap[len(s.heap)-1]
	heap, activity, at := s.heap[:len(s.heap)-1], s.activity, 0
	for child := 1; child < len(heap); at, child = child, 2*child+1 {
		if child+1 < len(heap) && activity[heap[child+1]] > activity[heap[child]] {
			child++
		}
		if activity[heap[child]] <= activity[last] {
			break
		}
		heap[at], s.place[heap[child]] = heap[child], int32(at)
		s.work += 7
	}
	s.heap[at], s.place[last] = last, int32(at)
	s.heap, s.place[top] = heap, -1
}
