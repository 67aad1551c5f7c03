//go:build bounds

package tuned

const checkBounds = true
