package measure

import (
	"time"

	"golang.org/x/sys/windows"
)

// shortestMeasurement is 0 because repeating each quick solve for many steps of this clock would take hours.
const shortestMeasurement time.Duration = 0

// A cpuClock counts the process's time, which Windows advances in steps of about 16 ms.
type cpuClock struct{}

func currentClock(bool) cpuClock { return cpuClock{} }

func (cpuClock) read() time.Duration {
	var created, exited, kernel, user windows.Filetime
	_ = windows.GetProcessTimes(windows.CurrentProcess(), &created, &exited, &kernel, &user) // cannot fail for this process
	return span(kernel) + span(user)
}

func span(t windows.Filetime) time.Duration {
	return (time.Duration(t.HighDateTime)<<32 | time.Duration(t.LowDateTime)) * 100
}

func (cpuClock) waitingForCore() bool { return false }
