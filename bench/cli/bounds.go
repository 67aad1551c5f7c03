package cli

import (
	"fmt"
	"io"
	"sync/atomic"
	"time"
)

// A boundsView prints a solver's bounds as they close. It writes on its own
// goroutine, so that a slow terminal costs the solver nothing, and a quick solve prints nothing.
type boundsView struct {
	latest        atomic.Pointer[string]
	started       time.Time
	ending, ended chan struct{}
}

func watchBounds(out io.Writer) *boundsView {
	v := &boundsView{started: time.Now(), ending: make(chan struct{}), ended: make(chan struct{})}
	go func() {
		defer close(v.ended)
		for ticks := time.Tick(100 * time.Millisecond); ; {
			select {
			case <-v.ending:
				return
			case <-ticks:
				if line := v.latest.Swap(nil); line != nil {
					fmt.Fprintln(out, *line)
				}
			}
		}
	}()
	return v
}

func (v *boundsView) update(lower, upper int, proof string) {
	if upper > 0 {
		line := fmt.Sprintf("%7.2f s  lower %d, upper %d  (%s)", time.Since(v.started).Seconds(), lower, upper, proof)
		v.latest.Store(&line)
	}
}

func (v *boundsView) stop() {
	close(v.ending)
	<-v.ended
}
