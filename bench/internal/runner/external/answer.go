package external

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/colorbench/colorbench/internal/colors"
	"github.com/colorbench/colorbench/solvers"
)

var verdicts = map[string]solvers.Status{
	"COLORABLE": solvers.Colorable, "SATISFIABLE": solvers.Colorable,
	"UNCOLORABLE": solvers.Uncolorable, "UNSATISFIABLE": solvers.Uncolorable,
	"OPTIMAL": solvers.Optimal, "UNKNOWN": solvers.Unknown,
}

// printed holds the lines that both answer formats are made of.
type printed struct {
	status       solvers.Status
	values       []int
	lower, nodes int
}

// readOutput reads an answer. Of a program that was stopped, only colourings and bounds count.
func readOutput(output []byte, sat bool, vertices, k int, stopped bool) (solvers.Answer, error) {
	unknown := solvers.Answer{Status: solvers.Unknown}
	if stopped {
		if sat || k > 0 {
			return unknown, nil
		}
		output = output[:bytes.LastIndexByte(output, '\n')+1]
	}
	var p printed
	number := 0
	for line := range bytes.Lines(bytes.TrimPrefix(output, []byte("\ufeff"))) {
		number++
		if err := p.add(strings.Fields(string(line)), sat); err != nil {
			return unknown, fmt.Errorf("line %d of its output: %w", number, err)
		}
	}
	switch {
	case stopped:
		p.status, p.values = solvers.Unknown, p.values[:len(p.values)-len(p.values)%max(vertices, 1)]
	case p.status == "":
		return unknown, errors.New("printed no s line")
	case p.status == solvers.Colorable && len(p.values) == 0 && vertices > 0:
		return unknown, errors.New("printed no v lines with its verdict")
	}
	if sat {
		return p.model(vertices, k)
	}
	return p.plain(vertices, k), nil
}

func (p *printed) add(fields []string, sat bool) error {
	if len(fields) < 2 {
		return nil
	}
	switch key := fields[0]; {
	case key == "s":
		status, known := verdicts[strings.ToUpper(fields[1])]
		if !known {
			return fmt.Errorf("unknown verdict %.40q", fields[1])
		} else if p.status != "" && p.status != status {
			return fmt.Errorf("the verdict %s follows %s", status, p.status)
		}
		p.status = status
	case key == "v", !sat && (key == "l" || key == "n"):
		for _, field := range fields[1:] {
			value, err := strconv.Atoi(field)
			if err != nil {
				return fmt.Errorf("%.40q is not a whole number", field)
			}
			switch key {
			case "v":
				p.values = append(p.values, value)
			case "l":
				p.lower = max(p.lower, value)
			case "n":
				p.nodes = value
			}
		}
	}
	return nil
}

func (p printed) plain(vertices, k int) solvers.Answer {
	a := solvers.Answer{Status: p.status, Nodes: int64(p.nodes), Coloring: p.values}
	if k > 0 {
		return a
	}
	if len(p.values) > vertices && vertices > 0 && len(p.values)%vertices == 0 {
		a.Coloring = p.values[len(p.values)-vertices:]
	}
	a.Coloring, a.Upper = compact(a.Coloring)
	a.Lower = p.lower
	switch p.status {
	case solvers.Optimal:
		a.Lower = max(a.Lower, a.Upper)
	case solvers.Colorable:
		a.Status = solvers.Unknown
	}
	return a
}

// model gives each vertex one of its true colours, and leaves 0 for the check to find where it has none.
func (p printed) model(vertices, k int) (solvers.Answer, error) {
	a := solvers.Answer{Status: p.status}
	if p.status != solvers.Colorable {
		return a, nil
	}
	a.Coloring = make([]int, vertices)
	for _, literal := range p.values {
		if literal > vertices*k {
			return a, fmt.Errorf("its model has the variable %d, and the formula only %d", literal, vertices*k)
		} else if literal > 0 && a.Coloring[(literal-1)/k] == 0 {
			a.Coloring[(literal-1)/k] = (literal-1)%k + 1
		}
	}
	return a, nil
}

// compact renumbers the colours without gaps. It leaves those under 1, which are wrong.
func compact(coloring []int) (renumbered []int, count int) {
	renumbered, count = colors.ByFirstUse(coloring, 1)
	for v, color := range coloring {
		if color < 1 {
			renumbered[v] = color
		}
	}
	return renumbered, count
}
