package tuned

// A unit is the registers that the kernels run on. Its value is their length in words.
type unit int

const (
	portable unit = 1
	avx2     unit = 4
	avx512   unit = 8
)

// fitting narrows the unit where that measures faster: on short sets, a call
// or the padding of the last register costs more than the width saves.
func (u unit) fitting(words int) unit {
	switch {
	case words <= 2:
		return portable
	case words <= 4, words > 8 && words <= 12:
		return min(u, avx2)
	default:
		return u
	}
}
