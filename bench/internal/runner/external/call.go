package external

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"sync"
	"time"
)

const (
	pollInterval = 10 * time.Millisecond
	// scratchVariable marks a program's processes, so that they can be found if their worker dies.
	scratchVariable = "COLORBENCH_SCRATCH"
)

// A call is one run of a program, with its limits.
type call struct {
	command             []string
	dir, stdin, scratch string
	cpu, wall           time.Duration
	memory              int64
	output              int
}

type ending struct {
	cpu, wall   time.Duration
	stopped     bool // by us
	exit        *os.ProcessState
	stdout, log []byte
}

type usage struct {
	cpu    time.Duration
	memory int64
}

// running lets Abandon reach the tree of the call in progress.
var running struct {
	sync.Mutex
	tree *tree
}

// Abandon kills the program that is running, if any, and lets no other start. The process must then exit.
func Abandon() {
	running.Lock()
	if running.tree != nil {
		running.tree.kill()
	}
}

func locked(f func()) {
	running.Lock()
	defer running.Unlock()
	f()
}

func (c call) run() (e ending, err error) {
	stdin, errIn := os.Open(c.stdin)
	outReader, outWriter, errOut := os.Pipe()
	errReader, errWriter, errErr := os.Pipe()
	defer closeAll(stdin, outReader, outWriter, errReader, errWriter)
	if err := errors.Join(errIn, errOut, errErr); err != nil {
		return e, err
	}
	cmd := exec.Command(c.command[0], c.command[1:]...)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = c.dir, stdin, outWriter, errWriter
	cmd.Env = append(os.Environ(), scratchVariable+"="+c.scratch)
	stdout, stderr := startCapture(outReader, c.output), startCapture(errReader, outputAllowance)
	flooded := func() error {
		if stdout.exceeded.Load() || stderr.exceeded.Load() {
			return fmt.Errorf("printed more than %d MiB", outputAllowance>>20)
		}
		return nil
	}
	var t *tree
	started := time.Now()
	if locked(func() { t, err = startTree(cmd); running.tree = t }); err != nil {
		return e, err
	}
	closeAll(outWriter, errWriter)
	exited := make(chan struct{})
	go func() {
		_ = cmd.Wait() // ProcessState says how it ended
		close(exited)
	}()

	e.stopped, err = c.watch(t, exited, flooded)
	e.wall = time.Since(started)
	locked(func() {
		t.kill()
		<-exited
		e.cpu, e.exit, running.tree = t.finish(cmd.ProcessState), cmd.ProcessState, nil
	})
	// Where a process could escape, it may still hold the pipes.
	defer time.AfterFunc(5*time.Second, func() { closeAll(outReader, errReader) }).Stop()
	<-stdout.done
	<-stderr.done
	e.stdout, e.log = stdout.data, append(stdout.excerpt("standard output"), stderr.excerpt("standard error")...)
	return e, cmp.Or(err, flooded())
}

// watch returns when the program has exited, or has to be stopped.
func (c call) watch(t *tree, exited <-chan struct{}, flooded func() error) (stop bool, err error) {
	// The wall limit counts ticks, so that a suspended machine is no hang.
	ticks := time.NewTicker(pollInterval)
	defer ticks.Stop()
	var before usage
	for waited := time.Duration(0); ; waited += pollInterval {
		select {
		case <-exited:
			return false, nil
		case <-ticks.C:
		}
		var used usage
		var hung bool
		locked(func() {
			used = t.poll(c.memory)
			hung = waited > c.wall && used.cpu == before.cpu && !t.runnable()
		})
		switch before = used; {
		case c.memory > 0 && used.memory > c.memory:
			return true, ErrMemory
		case used.cpu >= c.cpu || flooded() != nil:
			return true, nil
		case hung:
			return true, ErrWall
		}
	}
}

func closeAll(files ...*os.File) {
	for _, file := range files {
		file.Close() // nothing is written through these, and twice does no harm
	}
}
