package reports

import (
	"github.com/colorbench/colorbench/bench/internal/paper"
	"github.com/colorbench/colorbench/bench/internal/suite"
	"github.com/colorbench/colorbench/solvers"
)

// ReadSuite is suite.ReadFile, with the suite's choice of report confirmed.
func ReadSuite(path, graphsDir string, further map[string]solvers.Solver) (s suite.Suite, warnings []string, err error) {
	if s, err = suite.ReadFile(path, graphsDir, further); err != nil {
		return s, nil, err
	}
	s, warnings = paper.Confirm(s)
	return s, warnings, nil
}
