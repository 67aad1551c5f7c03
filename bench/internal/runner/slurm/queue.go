package slurm

import (
	"context"
	"regexp"
	"strings"
)

// A job is one in the queue. Its id is empty if there is none.
type job struct {
	id, cluster string
	// reason is why none of its tasks runs, or is empty.
	reason string
}

// findJob looks a waiting or running job up by its name. It needs no accounting.
func (c *Cluster) findJob(ctx context.Context, clusters, name string) (found job, err error) {
	output, err := c.ask(ctx, clusters, "squeue", "--noheader", "--all", "--format=%F %r", "--name="+name)
	cluster, running := "", false
	for line := range strings.Lines(output) {
		first, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
		switch first {
		case "":
		case "CLUSTER:":
			cluster = rest
		default:
			found, running = job{first, cluster, rest}, running || rest == "None"
		}
	}
	if running {
		found.reason = ""
	}
	return found, err
}

var (
	// hopeless matches the reasons that waiting does not cure.
	hopeless = regexp.MustCompile(`\A(Partition(Time|Node)Limit|PartitionConfig|BadConstraints|Invalid(Account|QOS)|(Account|QOS)NotAllowed|(QOS|Assoc)M(ax|in)\w*(PerJob|PerNode)\w*|MaxMemPerLimit)`)
	ordinary = regexp.MustCompile(`\A(|Priority|Resources|Dependency|BeginTime|JobArrayTaskLimit|Prolog|Cleaning)\z`)
	// tooManyJobs matches sbatch's refusal of an array with more tasks than the user may queue.
	tooManyJobs = regexp.MustCompile(`(?i)MaxSubmit|GrpSubmit|job submit limit`)
)
