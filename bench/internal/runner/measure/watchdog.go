package measure

import (
	"fmt"
	"runtime/metrics"
	"time"
)

// A watchdog looks at a running solver once a tick.
type watchdog struct {
	stopwatch
	limits  Limits
	tick    time.Duration
	lastCPU time.Duration
	// asleep counts ticks rather than wall time, so a suspended machine is no hang.
	asleep time.Duration
}

func (w *watchdog) inspect() Outcome {
	var o Outcome
	o.CPU, o.Wall = w.elapsed()
	if o.CPU-w.lastCPU < w.tick/20 && !w.clock.waitingForCore() {
		w.asleep += w.tick
	}
	w.lastCPU = o.CPU
	switch patience := w.limits.CPU + grace; {
	case w.limits.Memory > 0 && memoryInUse() > w.limits.Memory:
		o.Fault, o.Detail = OutOfMemory, fmt.Sprintf("used more than %d MiB", w.limits.Memory>>20)
	case w.limits.CPU > 0 && o.CPU > patience:
		o.Fault, o.Detail = Crashed, "hung: did not stop at its limit"
	case w.limits.CPU > 0 && w.asleep > patience:
		o.Fault, o.Detail = Crashed, "hung: slept for longer than its limit"
	}
	return o
}

func memoryInUse() int64 {
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples)
	return int64(samples[0].Value.Uint64() - samples[1].Value.Uint64())
}
