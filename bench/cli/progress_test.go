package cli

import (
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/runner"
)

func TestTheTimeLeftSaysWhatItAssumes(t *testing.T) {
	for want, p := range map[string]runner.Progress{
		"3.0 h left if no more time out (9.0 h if all do)":     {Untried: true, MayGrow: true},
		"about 3.0 h left, more if a finished k adds the next": {MayGrow: true},
		"about 3.0 h left (9.0 h if all time out)":             {},
	} {
		p.Likely, p.Left = 3*time.Hour, 9*time.Hour
		if got := timeLeft(p); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
