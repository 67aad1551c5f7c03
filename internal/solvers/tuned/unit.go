package tuned

// A unit is the registers that the kernels run on. Its value is their length in words.
type unit int

const (
	portable unit = 1
	avx2     unit = 4
	avx512   unit = 8
)

// fitting narrows the unit for short sets, where a call costs more than the wider register saves.
func (u unit) fitting(words int) unit {
	switch {
	case words <= 2:
		return portable
	case words <= int(avx2):
		return min(u, avx2)
	default:
		return u
	}
}
