//go:build !amd64

package tuned

func availableUnits() []unit { return []unit{portable} }

const noVectors = "tuned: this architecture has only the portable node"

func searchVector(*forward, *choice) (int, uint64) { panic(noVectors) }
func colorsVector(*domains, int) uint64            { panic(noVectors) }
