package slurm

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// overhead is the memory that a task needs beside its cell's.
const overhead = 256 << 20

func command(ctx context.Context, stdin string, name string, arguments ...string) (string, error) {
	cmd := exec.CommandContext(ctx, name, arguments...)
	var stderr bytes.Buffer
	cmd.Stdin, cmd.Stderr = strings.NewReader(stdin), &stderr
	// A user's defaults for squeue could hide our jobs, and an enclosing job's would be inherited.
	cmd.Env = slices.DeleteFunc(os.Environ(), func(v string) bool {
		return strings.HasPrefix(v, "SQUEUE_") || strings.HasPrefix(v, "SLURM_ARRAY_") || strings.HasPrefix(v, "SLURM_MEM_")
	})
	output, err := cmd.Output()
	if errors.Is(err, exec.ErrNotFound) {
		return "", fmt.Errorf("--slurm needs Slurm's commands: %w", err)
	} else if err != nil {
		return "", fmt.Errorf("%s: %w: %s", name, err, bytes.TrimSpace(stderr.Bytes()))
	}
	return strings.TrimSpace(string(output)), nil
}

// sbatch returns the new job's number. Of the user's options, only those that name and place the job are overridden.
func (c *Cluster) sbatch(ctx context.Context, script string, allowed time.Duration, placing ...string) (string, error) {
	options := []string{"--ntasks=1", "--no-requeue", fmt.Sprintf("--time=%d", allowed/time.Minute+5)}
	if !slices.ContainsFunc(c.Options, func(o string) bool { return strings.HasPrefix(o, "--mem") }) {
		options = append(options, fmt.Sprintf("--mem=%dM", (c.Memory+overhead)>>20))
	}
	if c.Partition != "" {
		options = append(options, "--partition="+c.Partition)
	}
	if c.Account != "" {
		options = append(options, "--account="+c.Account)
	}
	output, err := command(ctx, script, "sbatch", slices.Concat(options, c.Options, placing, []string{"--parsable"})...)
	if err != nil && strings.Contains(strings.ToLower(err.Error()), "memory") {
		return "", fmt.Errorf("%w\na task asks for --memory and %d MiB more; lower --memory", err, overhead>>20)
	}
	job, _, _ := strings.Cut(output, ";")
	return job, err
}

func script(words ...string) string {
	line := "#!/bin/sh\nexec"
	for _, word := range words {
		line += " '" + strings.ReplaceAll(word, "'", `'\''`) + "'"
	}
	return line + "\n"
}

func escapePattern(path string) string { return strings.ReplaceAll(path, "%", "%%") }

// findJob returns the number of the waiting or running job of that name, or "". It needs no accounting.
func findJob(ctx context.Context, name string) (string, error) {
	output, err := command(ctx, "", "squeue", "--noheader", "--all", "--format=%F", "--name="+name)
	job, _, _ := strings.Cut(output, "\n")
	return job, err
}

var arrayLimits = regexp.MustCompile(`(?:MaxArraySize\s*=\s*|max_array_tasks=)(\d+)`)

func maxArraySize(ctx context.Context) (int, error) {
	config, err := command(ctx, "", "scontrol", "show", "config")
	if err != nil {
		return 0, err
	}
	most := 1001
	for _, match := range arrayLimits.FindAllStringSubmatch(config, -1) {
		limit, _ := strconv.Atoi(match[1])
		most = min(most, limit)
	}
	if most == 0 {
		return 0, errors.New("this Slurm site allows no job arrays")
	}
	return most, nil
}
