package tuned

import "unsafe"

// element is &s[i] for the innermost loops, where checks of bounds would crowd the registers.
// Building with -tags bounds puts its check back, though not for what advanced then reaches. The tests run that way too.
func element[T any](s []T, i int) *T {
	if checkBounds {
		return &s[i]
	}
	return (*T)(unsafe.Add(unsafe.Pointer(unsafe.SliceData(s)), uintptr(i)*unsafe.Sizeof(s[0])))
}

// advanced points so many elements further.
func advanced[T any](p *T, count int) *T {
	return (*T)(unsafe.Add(unsafe.Pointer(p), uintptr(count)*unsafe.Sizeof(*p)))
}

// indexOf is the inverse of element.
func indexOf[T any](s []T, p *T) int {
	i := int((uintptr(unsafe.Pointer(p)) - uintptr(unsafe.Pointer(unsafe.SliceData(s)))) / unsafe.Sizeof(*p))
	if checkBounds {
		_ = s[i]
	}
	return i
}

func asKeyWord(p *uint64) *keyWord { return (*keyWord)(unsafe.Pointer(p)) }
