package cli

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/colorbench/colorbench/internal/bench/measure"
	"github.com/colorbench/colorbench/internal/bench/record"
	"github.com/colorbench/colorbench/internal/solvers/registry"
	"github.com/colorbench/colorbench/solvers"
)

// A solution is what solve prints. Its JSON keys are a contract.
type solution struct {
	Status   solvers.Status `json:"status"`
	K        int            `json:"k,omitempty"`
	Solver   string         `json:"solver"`
	Engine   string         `json:"engine,omitempty"`
	Symmetry string         `json:"symmetry,omitempty"`
	StandIn  bool           `json:"stand_in,omitempty"`
	Nodes    int64          `json:"nodes"`
	CPU      float64        `json:"cpu_ms"`
	Wall     float64        `json:"wall_ms"`
	Lower    *int           `json:"lower,omitempty"`
	Upper    *int           `json:"upper,omitempty"`
	Coloring []int          `json:"coloring,omitzero"`
	Labels   []string       `json:"labels,omitempty"`
	Proof    string         `json:"proof,omitempty"`
	Clique   []int          `json:"clique,omitempty"` // places in the vertex order, from 1
}

func newSolution(in input, spec registry.Spec, p solvers.Problem, o measure.Outcome) solution {
	a := o.Answer
	s := solution{
		Status: a.Status, K: p.K, Solver: spec.Name, Engine: spec.Engine, Symmetry: spec.Symmetry, StandIn: in.standIn,
		Nodes: a.Nodes, CPU: record.Milliseconds(o.CPU), Wall: record.Milliseconds(o.Wall), Coloring: a.Coloring,
	}
	if p.Graph.Vertices() == 0 && a.Status != solvers.Unknown {
		s.Coloring = []int{}
	}
	s.Proof = a.Proof
	for _, v := range a.Clique {
		s.Clique = append(s.Clique, v+1)
	}
	if s.Coloring != nil || s.Clique != nil {
		s.Labels = in.Labels
	}
	if p.K == 0 {
		if s.Coloring == nil {
			a.Upper = p.Graph.Stats().MaxDegree + 1 // always suffices
		}
		s.Lower, s.Upper = &a.Lower, &a.Upper
	}
	return s
}

func (s solution) verdict() string {
	switch {
	case s.Status == solvers.Optimal:
		return fmt.Sprintf("optimal: the chromatic number is %d", *s.Upper)
	case s.K == 0:
		return fmt.Sprintf("unknown: stopped with the chromatic number between %d and %d", *s.Lower, *s.Upper)
	case s.Status == solvers.Unknown:
		return fmt.Sprintf("unknown: stopped before deciding k = %d", s.K)
	default:
		return fmt.Sprintf("%s with k = %d", s.Status, s.K)
	}
}

func (s solution) print(w io.Writer, in input) error {
	var text strings.Builder
	fmt.Fprintf(&text, "graph     %s\nsolver    %s", in.label(), s.Solver)
	if s.Engine != "" {
		fmt.Fprintf(&text, " (%s engine, %s symmetry)", s.Engine, s.Symmetry)
	}
	fmt.Fprintf(&text, "\nstatus    %s\nnodes     %d\ntime      %.3f ms CPU, %.3f ms wall\n", s.verdict(), s.Nodes, s.CPU, s.Wall)
	if s.Proof != "" {
		fmt.Fprintf(&text, "proof     %s\n", s.Proof)
	}
	if len(s.Clique) > 0 {
		text.WriteString("clique   ")
		for _, v := range s.Clique {
			text.WriteString(" " + in.Label(v-1))
		}
		text.WriteString("\n")
	}
	if s.Labels != nil && s.Coloring != nil {
		text.WriteString("coloring\n")
		for v, color := range s.Coloring {
			fmt.Fprintf(&text, "  %s\t%d\n", s.Labels[v], color)
		}
	} else if len(s.Coloring) > 0 {
		fmt.Fprintf(&text, "coloring  %s\n", strings.Trim(fmt.Sprint(s.Coloring), "[]"))
	}
	_, err := io.WriteString(w, text.String())
	return err
}

// readSolution reads a JSON answer from a file or, for -, from stdin.
func readSolution(stdin io.Reader, path string) (s solution, err error) {
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return s, err
		}
		defer file.Close()
		stdin = file
	}
	data, err := io.ReadAll(transform.NewReader(stdin, unicode.BOMOverride(transform.Nop))) // PowerShell redirects as UTF-16
	if err != nil {
		return s, fmt.Errorf("%s: %w", path, err)
	}
	err = json.Unmarshal(data, &s)
	lineOf := func(offset int64) int { return 1 + bytes.Count(data[:offset], []byte("\n")) }
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return s, fmt.Errorf("%s:%d: this is not JSON: %w", path, lineOf(syntax.Offset), err)
	} else if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return s, fmt.Errorf("%s:%d: unexpected %s in %q; an answer looks like {\"coloring\": [1, 2, 1]}", path, lineOf(wrong.Offset), wrong.Value, cmp.Or(wrong.Field, "the file"))
	}
	return s, err
}

// reorder puts a labelled answer into the graph's order of vertices.
func (s *solution) reorder(in input) error {
	n := in.Graph.Vertices()
	if s.Labels == nil || s.Coloring != nil && len(s.Coloring) != n {
		return nil
	}
	if len(s.Labels) != n {
		return fmt.Errorf("it has %d labels, but the graph has %d vertices", len(s.Labels), n)
	}
	placeOf := make(map[string]int, n)
	for place, label := range s.Labels {
		placeOf[label] = place
	}
	given, vertexAt := slices.Clone(s.Coloring), make([]int, n)
	for v := range n {
		place, found := placeOf[in.Label(v)]
		if !found {
			return fmt.Errorf("its labels lack the vertex %s", in.Label(v))
		}
		if vertexAt[place] = v; given != nil {
			s.Coloring[v] = given[place]
		}
	}
	for i, member := range s.Clique {
		if member >= 1 && member <= n {
			s.Clique[i] = vertexAt[member-1] + 1
		}
	}
	return nil
}
