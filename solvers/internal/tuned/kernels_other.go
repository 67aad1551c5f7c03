//go:build !amd64

package tuned

func availableUnits() []unit { return []unit{portable} }

const noVectors = "tuned: this architecture has only the portable kernels"

func strikeVector(u unit, words int, out, pool, targets, leaders *uint64) int { panic(noVectors) }
func countVector(u unit, words int, d, ones, carry *uint64, direction uint64) { panic(noVectors) }
func matchVector(u unit, words int, out, among, d *uint64, value int) int     { panic(noVectors) }
