package runner

import (
	"fmt"
	"runtime"
	"time"

	"github.com/colorbench/colorbench/internal/bench/machine"
	"github.com/colorbench/colorbench/internal/bench/record"
)

// A RefusedError says why a run may not use its folder.
type RefusedError struct{ error }

func (e RefusedError) Unwrap() error { return e.error }

// openFolder opens the result folder and enters this run in its manifest.
func openFolder(planned record.Manifest, o Options) (*record.Folder, error) {
	folder, err := record.Open(o.Dir)
	if err != nil {
		return nil, RefusedError{err}
	}
	if err := enter(folder, planned, o); err != nil {
		folder.Close()
		return nil, err
	}
	return folder, nil
}

func enter(folder *record.Folder, planned record.Manifest, o Options) error {
	planned.Session = record.Session{
		Started:    time.Now().UTC().Format(time.RFC3339),
		Commit:     machine.Commit(),
		GoVersion:  runtime.Version(),
		Platform:   runtime.GOOS + "/" + runtime.GOARCH,
		Origin:     machine.Origin(),
		Jobs:       o.Jobs,
		TimeoutMS:  record.Milliseconds(o.Timeout),
		Exhaustive: o.Exhaustive,
	}
	merged, err := folder.Manifest.Merge(planned)
	if err != nil {
		return RefusedError{fmt.Errorf("cannot resume in %s: %w; choose another folder with --out", o.Dir, err)}
	}
	change := changeOfOrigin(folder.Origins(), planned.Origin)
	if name := folder.Manifest.ChangedProgram(planned); name != "" {
		change = "with another build or command line of " + name
	}
	if change != "" && !o.AllowMixed {
		return RefusedError{fmt.Errorf("cannot resume in %s: its times were measured %s. "+
			"Choose another folder with --out, or pass --allow-mixed to go on with a warning in every table", o.Dir, change)}
	}
	return folder.SetManifest(merged)
}

func changeOfOrigin(earlier []record.Origin, now record.Origin) string {
	for _, then := range earlier {
		if then.CPUModel != now.CPUModel {
			return fmt.Sprintf("on another CPU (%s, and this is %s)", then.CPUModel, now.CPUModel)
		}
		if then.Code != now.Code {
			return fmt.Sprintf("with other solver code or another compiler (%s, and this is %s)", then.Code, now.Code)
		}
	}
	return ""
}
