package slurm

import (
	"cmp"
	"context"
	"errors"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// firstCluster is the one whose limits are asked for, since scontrol takes no list.
func (c *Cluster) firstCluster() string {
	first, _, _ := strings.Cut(c.clusters(), ",")
	return strings.TrimPrefix(first, "all")
}

var arrayLimits = regexp.MustCompile(`(MaxArraySize\s*=\s*|max_array_tasks=|MaxJobCount\s*=\s*)(\d+)`)

func (c *Cluster) maxArraySize(ctx context.Context) (int, error) {
	config, err := c.ask(ctx, c.firstCluster(), "scontrol", "show", "config")
	if err != nil {
		return 0, err
	}
	most := 1001
	for _, match := range arrayLimits.FindAllStringSubmatch(config, -1) {
		limit, _ := strconv.Atoi(match[2])
		if strings.HasPrefix(match[1], "MaxJobCount") {
			limit = max(limit/4, 1) // it is shared with other users, and with jobs that have just ended
		}
		most = min(most, limit)
	}
	if most == 0 {
		return 0, errors.New("this Slurm site allows no job arrays")
	}
	return min(most, cmp.Or(c.MaxTasks, most)), nil
}

// noTimeLimit is the most that Slurm lets a job ask for.
const noTimeLimit = 365 * 24 * time.Hour

var partitionLine = regexp.MustCompile(`PartitionName=(\S+).*\bDefault=(\w+).*\bMaxTime=(?:(?:(\d+)-)?(\d+):(\d+):\d+)?`)

// maxTime returns the shortest MaxTime of the partitions that the jobs go to, in whole minutes.
func (c *Cluster) maxTime(ctx context.Context) (time.Duration, error) {
	partitions, err := c.ask(ctx, c.firstCluster(), "scontrol", "--all", "--oneliner", "show", "partition")
	chosen := cmp.Or(c.option("--partition", "-p"), c.Partition, os.Getenv("SBATCH_PARTITION"))
	shortest := noTimeLimit
	for _, match := range partitionLine.FindAllStringSubmatch(partitions, -1) {
		if used := slices.Contains(strings.Split(chosen, ","), match[1]) || chosen == "" && match[2] == "YES"; used && match[4] != "" {
			days, _ := strconv.Atoi(match[3])
			hours, _ := strconv.Atoi(match[4])
			minutes, _ := strconv.Atoi(match[5])
			shortest = min(shortest, time.Duration((days*24+hours)*60+minutes)*time.Minute)
		}
	}
	return shortest, err
}
