package worker

import (
	"os"
	"syscall"
)

// ownProcessGroup keeps Ctrl-C from reaching the worker, where it would look like a crash.
func ownProcessGroup() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{CreationFlags: syscall.CREATE_NEW_PROCESS_GROUP}
}

func killGroup(leader *os.Process) {
	_ = leader.Kill() // it may have ended already
}

func prepareProcess() {}
