package external

import (
	"fmt"
	"io"
	"sync/atomic"
)

const (
	// outputAllowance is what a stream may carry besides the answer.
	outputAllowance = 32 << 20
	// logged is how much of each end of a stream is kept for a cell that fails.
	logged = 32 << 10
)

// A capture collects a stream, up to a cap.
type capture struct {
	data     []byte
	exceeded atomic.Bool
	done     chan struct{}
}

func startCapture(stream io.Reader, limit int) *capture {
	c := &capture{done: make(chan struct{})}
	go func() {
		defer close(c.done)
		c.data, _ = io.ReadAll(io.LimitReader(stream, int64(limit)+1)) // after an error, what came is the output
		c.exceeded.Store(len(c.data) > limit)
	}()
	return c
}

func (c *capture) excerpt(title string) []byte {
	if len(c.data) <= 2*logged {
		return fmt.Appendf(nil, "--- %s ---\n%s\n", title, c.data)
	}
	return fmt.Appendf(nil, "--- %s ---\n%s\n--- %d bytes left out ---\n%s\n", title, c.data[:logged], len(c.data)-2*logged, c.data[len(c.data)-logged:])
}
