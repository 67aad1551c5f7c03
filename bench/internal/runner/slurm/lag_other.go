//go:build !linux

package slurm

func isLocal(string) bool { return false }
