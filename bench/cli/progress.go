package cli

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/colorbench/colorbench/bench/internal/runner"
)

// A progressView shows a run as an uncoloured bar on a terminal, and as a line now and then in a log.
type progressView struct {
	out        io.Writer
	onTerminal bool
	bar        *progressbar.ProgressBar
	started    time.Time // of the round; zero between rounds
	shown      time.Time
}

func newProgressView(out io.Writer) *progressView {
	return &progressView{out: out, onTerminal: isTerminal(out)}
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
}

func (v *progressView) Progress(p runner.Progress) {
	interval := time.Minute
	if v.onTerminal {
		interval = 100 * time.Millisecond
	}
	if v.started.IsZero() {
		v.started = time.Now()
	} else if time.Since(v.shown) < interval {
		return
	}
	v.shown = time.Now()
	status := fmt.Sprintf("%s: %d/%d cells, %s", p.Stage, p.Done, p.Cells, timeLeft(p))
	if !v.onTerminal {
		fmt.Fprintln(v.out, status)
		return
	}
	const steps = 1000
	if v.bar == nil {
		v.bar = progressbar.NewOptions(steps, progressbar.OptionSetWriter(v.out), progressbar.OptionSetWidth(10),
			progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false), progressbar.OptionSetRenderBlankState(true))
	}
	v.bar.Describe(status)
	// A full bar would finish, although cells may still be added.
	_ = v.bar.Set(min(steps*p.Done/p.Cells, steps-1))
}

func timeLeft(p runner.Progress) string {
	switch {
	case p.Untried:
		return fmt.Sprintf("%s left if no more time out (%s if all do)", roughly(p.Likely), roughly(p.Left))
	case p.MayGrow: // the time if all time out would read as a limit, and is none
		return fmt.Sprintf("about %s left, more if a finished k adds the next", roughly(p.Likely))
	default:
		return fmt.Sprintf("about %s left (%s if all time out)", roughly(p.Likely), roughly(p.Left))
	}
}

func (v *progressView) RoundEnded(p runner.Progress) {
	v.println(fmt.Sprintf("%s: ran %d cells in %s", p.Stage, p.Done, roughly(time.Since(v.started))))
	v.bar, v.started = nil, time.Time{}
}

func (v *progressView) Warn(message string) { v.println("warning: " + message) }

func (v *progressView) println(line string) {
	if v.bar != nil {
		_ = v.bar.Clear() // a terminal that has gone away must not stop the run
	}
	fmt.Fprintln(v.out, line)
}

func roughly(d time.Duration) string {
	switch {
	case d == runner.Forever:
		return "centuries"
	case d >= 2*365*24*time.Hour:
		return fmt.Sprintf("%.0f years", d.Hours()/24/365)
	case d >= 48*time.Hour:
		return fmt.Sprintf("%.1f days", d.Hours()/24)
	case d >= 2*time.Hour:
		return fmt.Sprintf("%.1f h", d.Hours())
	case d >= 2*time.Minute:
		return fmt.Sprintf("%.0f min", d.Minutes())
	default:
		return fmt.Sprintf("%.0f s", d.Seconds())
	}
}
