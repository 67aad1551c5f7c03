//go:build !bounds

package tuned

const checkBounds = false
