package measure

import (
	"bytes"
	"fmt"
	"os"
	"time"

	"golang.org/x/sys/unix"
)

// A cpuClock counts one thread's time. The process's clock would add the Go
// runtime's housekeeping, which outweighs a solve of a few microseconds.
type cpuClock struct{ thread int }

func currentClock() cpuClock { return cpuClock{unix.Gettid()} }

func (c cpuClock) read() time.Duration {
	const perThreadScheduler = 6 // the encoding of pthread_getcpuclockid(3)
	var now unix.Timespec
	_ = unix.ClockGettime(int32(^c.thread<<3|perThreadScheduler), &now) // fails only once the thread has gone
	return time.Duration(now.Nano())
}

func (c cpuClock) waitingForCore() bool {
	stat, err := os.ReadFile(fmt.Sprintf("/proc/self/task/%d/stat", c.thread))
	return err == nil && bytes.HasPrefix(stat[bytes.LastIndexByte(stat, ')')+1:], []byte(" R"))
}
