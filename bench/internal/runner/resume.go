package runner

import (
	"fmt"
	"os"
	"runtime"
	"time"

	"github.com/colorbench/colorbench/bench/internal/machine"
	"github.com/colorbench/colorbench/bench/internal/record"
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
	_, noBatch := os.Stat(BatchFile(o.Dir))
	if noBatch == nil && o.Cluster == nil {
		return RefusedError{fmt.Errorf("%s has Slurm jobs that are not collected yet; add --slurm", o.Dir)}
	}
	planned.Session = record.Session{
		Started:    time.Now().UTC().Format(time.RFC3339),
		Commit:     machine.Commit(),
		GoVersion:  runtime.Version(),
		Platform:   runtime.GOOS + "/" + runtime.GOARCH,
		Origin:     machine.Origin(),
		Jobs:       o.Jobs,
		TimeoutMS:  record.Milliseconds(o.Timeout),
		Exhaustive: o.Exhaustive,
		Slurm:      o.Cluster != nil,
	}
	if o.Selection != nil {
		planned.Selection = o.Selection.Name
	}
	recorded := folder.Manifest
	if o.Retry {
		recorded.Programs = withoutFailedBuilds(folder.Results, planned)
	}
	merged, err := recorded.Merge(planned)
	if err != nil {
		return RefusedError{fmt.Errorf("cannot resume in %s: %w; choose another folder with --out", o.Dir, err)}
	}
	change := changeOfOrigin(folder.Origins(), planned.Session)
	if name := recorded.ChangedProgram(planned); name != "" {
		change = "with another build or command line of " + name
	}
	if folder.HasEarlierRule() || folder.Manifest.FormatVersion == 1 && noBatch == nil {
		change = "under the earlier tie rule, which searches other trees and counts no work"
	}
	if change != "" && !o.AllowMixed && !o.Retry && folder.Manifest.ChangedProgram(planned) != "" &&
		(record.Manifest{Programs: withoutFailedBuilds(folder.Results, planned)}).ChangedProgram(planned) == "" {
		return RefusedError{fmt.Errorf("cannot resume in %s: its cells failed %s; pass --retry to run them with this one", o.Dir, change)}
	}
	if change != "" && !o.AllowMixed {
		return RefusedError{fmt.Errorf("cannot resume in %s: its times were measured %s. "+
			"Choose another folder with --out, or pass --allow-mixed to go on with a warning in every table", o.Dir, change)}
	}
	return folder.SetManifest(merged)
}

func changeOfOrigin(earlier []record.Origin, now record.Session) string {
	for _, then := range earlier {
		// A login node measures nothing. The report warns if the nodes differ.
		if then.CPUModel != now.CPUModel && !now.Slurm {
			return fmt.Sprintf("on another CPU (%s, and this is %s)", then.CPUModel, now.CPUModel)
		}
		if then.Code != now.Code {
			return fmt.Sprintf("with other solver code or another compiler (%s, and this is %s)", then.Code, now.Code)
		}
	}
	return ""
}
