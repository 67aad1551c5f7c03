package slurm

import (
	"slices"

	"golang.org/x/sys/unix"
)

// isLocal reports whether a folder is on a file system that only this host can write to.
func isLocal(dir string) bool {
	var info unix.Statfs_t
	local := []uint32{unix.EXT4_SUPER_MAGIC, unix.XFS_SUPER_MAGIC, unix.BTRFS_SUPER_MAGIC, unix.TMPFS_MAGIC, unix.OVERLAYFS_SUPER_MAGIC}
	return unix.Statfs(dir, &info) == nil && slices.Contains(local, uint32(info.Type))
}
