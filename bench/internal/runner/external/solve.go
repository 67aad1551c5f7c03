package external

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/colorbench/colorbench/instances"
	"github.com/colorbench/colorbench/internal/cnf"
	"github.com/colorbench/colorbench/solvers"
)

// memoryPerClause keeps a formula that no solver could hold from filling the disk.
const memoryPerClause = 64

// Limits cover the program's whole process tree. Memory 0 is no limit.
type Limits struct {
	CPU    time.Duration
	Memory int64
}

// A Result is what a program answered and used.
type Result struct {
	Answer    solvers.Answer
	CPU, Wall time.Duration
	// Log is the start and the end of what its last call printed.
	Log []byte
}

// The limits that end a program before it has used its CPU time.
var (
	ErrMemory = errors.New("used more memory than its limit")
	ErrWall   = errors.New("hung: idle at its wall limit")
)

// Solve runs the program on a problem, with its input files in the folder scratch.
// The result holds the times and the log also when there is an error.
func (p Program) Solve(problem solvers.Problem, limits Limits, scratch string) (Result, error) {
	c := &cell{Program: p, problem: problem, limits: limits, scratch: scratch}
	var err error
	if p.Answer == "sat" && problem.K == 0 {
		err = c.descend()
	} else {
		c.Result.Answer, err = c.ask(problem.K)
	}
	return c.Result, err
}

// A cell is one or more calls of a program, which share the limits.
type cell struct {
	Program
	Result
	problem solvers.Problem
	limits  Limits
	scratch string
}

func (c *cell) ask(k int) (solvers.Answer, error) {
	unknown := solvers.Answer{Status: solvers.Unknown}
	if c.CPU >= c.limits.CPU {
		return unknown, nil
	}
	call, err := c.prepare(k)
	if err != nil {
		return unknown, fmt.Errorf("writing its input: %w", err)
	}
	ended, err := call.run()
	c.CPU, c.Wall, c.Log = c.CPU+ended.cpu, c.Wall+ended.wall, ended.log
	if err != nil {
		return unknown, err
	}
	answer, err := readOutput(ended.stdout, c.Program.Answer == "sat", c.problem.Graph.Vertices(), k, ended.stopped)
	// SAT solvers exit with 10 and 20 for their verdicts.
	if code := ended.exit.ExitCode(); !ended.stopped && code != 0 && code != 10 && code != 20 {
		return unknown, fmt.Errorf("ended with %v", ended.exit)
	}
	return answer, err
}

func (c *cell) prepare(k int) (call, error) {
	g, left := c.problem.Graph, c.limits.CPU-c.CPU
	input, write := filepath.Join(c.scratch, "graph.col"), func(w io.Writer) error {
		_, err := instances.Write(w, &instances.Instance{Graph: g}, instances.WriteOptions{})
		return err
	}
	graphPath, cnfPath := input, filepath.Join(c.scratch, "formula.cnf")
	if c.Program.Answer == "sat" {
		if clauses := int64(g.Edges()) * int64(k); c.limits.Memory > 0 && clauses > c.limits.Memory/memoryPerClause {
			return call{}, fmt.Errorf("%d clauses are too many for the memory limit, at %d bytes each", clauses, memoryPerClause)
		}
		if c.uses("{graph}") {
			if err := writeFile(input, write); err != nil {
				return call{}, err
			}
		}
		input, write = cnfPath, func(w io.Writer) error { return cnf.Write(w, g, k) }
	}
	fill := strings.NewReplacer("{graph}", graphPath, "{cnf}", cnfPath, "{k}", strconv.Itoa(k),
		"{seed}", strconv.FormatUint(c.problem.Seed, 10), "{timeout}", fmt.Sprint(int64((left+time.Second-1)/time.Second)))
	command := []string{c.Command[0]}
	for _, argument := range c.Command[1:] {
		command = append(command, fill.Replace(argument))
	}
	return call{
		command: command, dir: c.Dir, stdin: input, scratch: c.scratch, cpu: left, memory: c.limits.Memory,
		wall:   time.Duration(cmp.Or(c.WallFactor, defaultWallFactor)*float64(c.limits.CPU)) + time.Second - c.Wall,
		output: outputAllowance + 12*g.Vertices()*max(k, 1),
	}, writeFile(input, write)
}

func writeFile(path string, write func(io.Writer) error) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	return errors.Join(write(file), file.Close())
}
