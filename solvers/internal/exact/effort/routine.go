package effort

import "iter"

// A Routine lets a technique be written as one long function, which stands still between its turns.
type Routine struct {
	*Meter
	resume func() (struct{}, bool)
	stop   func()
	pause  func(struct{}) bool
	closed bool
	// others is the meter's total that is not this routine's, and pausedAt the total when its last turn ended.
	others, pausedAt int64
}

// NewRoutine returns a routine that has yet to start. It must be closed.
func NewRoutine(m *Meter, body func(*Routine)) *Routine {
	r := &Routine{Meter: m}
	r.resume, r.stop = iter.Pull(func(pause func(struct{}) bool) {
		r.pause = pause
		body(r)
	})
	return r
}

// Run takes a turn. Once the body has returned, it does nothing.
func (r *Routine) Run() {
	r.others += r.Total() - r.pausedAt
	r.resume()
	r.pausedAt = r.Total()
}

// Worked returns, to the body, the work of its own turns.
func (r *Routine) Worked() int64 { return r.Total() - r.others }

// Close makes Work and Pause refuse, and waits for the body to return. A nil routine may be closed.
func (r *Routine) Close() {
	if r != nil {
		r.stop()
	}
}

// Work counts work, and waits for the next turn if this one is over. If it refuses, the body must return and conclude nothing.
func (r *Routine) Work(work int) bool { return !r.closed && (r.Spend(work) || r.Pause()) }

// Pause ends the turn early, and otherwise is like Work.
func (r *Routine) Pause() bool {
	r.closed = r.closed || !r.pause(struct{}{})
	return !r.closed
}

// Closed reports whether Work has refused.
func (r *Routine) Closed() bool { return r.closed }
