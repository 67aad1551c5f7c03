package record

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"
)

// An Improvement is a colouring with fewer colours than any before it, and the CPU time at which it came.
type Improvement struct {
	Colors int
	CPU    time.Duration
}

// Improvements is a solve's improvements as text, such as "9@0.5 8@12", which keeps a Row comparable.
type Improvements string

// ImprovementsOf takes the improvements in order.
func ImprovementsOf(list []Improvement) Improvements {
	words := make([]string, len(list))
	for i, step := range list {
		words[i] = fmt.Sprintf("%d@%s", step.Colors, strconv.FormatFloat(Milliseconds(step.CPU.Round(time.Microsecond)), 'f', -1, 64))
	}
	return Improvements(strings.Join(words, " "))
}

// List undoes ImprovementsOf.
func (text Improvements) List() (list []Improvement, err error) {
	for word := range strings.FieldsSeq(string(text)) {
		count, ms, _ := strings.Cut(word, "@")
		colors, errColors := strconv.Atoi(count)
		cpu, errCPU := time.ParseDuration(ms + "ms")
		if errColors != nil || errCPU != nil || colors < 1 || cpu < 0 {
			return nil, errors.New("is not a list of colours@milliseconds")
		}
		list = append(list, Improvement{colors, cpu})
	}
	return list, nil
}
