package tuned

import "golang.org/x/sys/cpu"

// availableUnits lists the units that this CPU has, the widest first.
// GODEBUG=cpu.avx512f=off and cpu.avx2=off hide them.
func availableUnits() []unit {
	switch {
	case !cpu.X86.HasAVX2:
		return []unit{portable}
	case cpu.X86.HasAVX512F:
		return []unit{avx512, avx2, portable}
	default:
		return []unit{avx2, portable}
	}
}

// Each of these is the kernel of its name in kernels.go, on sets of so many
// words, which must fill whole registers of the unit.

//go:noescape
func strikeVector(u unit, words int, out, pool, targets, leaders *uint64) int

//go:noescape
func countVector(u unit, words int, d, ones, carry *uint64, direction uint64)

//go:noescape
func matchVector(u unit, words int, out, among, d *uint64, value int) int
