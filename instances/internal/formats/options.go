package formats

import (
	"fmt"
	"slices"
	"strings"
)

// Options settle what a file leaves open. The zero value suits most files.
type Options struct {
	Format   string
	Columns  []string // an edge's two ends, by heading or by position from 1
	Comments string   // the characters that start a comment, or "none"
	Names    string   // namesAreText or namesAreNumbers
	Member   string   // of an archive
}

const (
	namesAreText    = "text"
	namesAreNumbers = "numbers"
)

// Check reports options that no file could meet.
func (o Options) Check() error {
	if o.Format != "" {
		if _, err := formatNamed(o.Format); err != nil {
			return err
		}
	}
	switch {
	case len(o.Columns) > 0 && (len(o.Columns) != 2 || strings.EqualFold(o.Columns[0], o.Columns[1]) || slices.Contains(o.Columns, "")):
		return fmt.Errorf("columns %q: give two different headings, or positions from 1", strings.Join(o.Columns, ","))
	case len(o.Columns) > 0 && o.Format != "" && !strings.EqualFold(o.Format, "edges"):
		return fmt.Errorf("columns belong to the format edges, not to %s", o.Format)
	case o.Comments != "none" && strings.Trim(o.Comments, commentMarks) != "":
		return fmt.Errorf("comments %q: give some of the characters %s, or none", o.Comments, commentMarks)
	case !slices.Contains([]string{"", namesAreText, namesAreNumbers}, o.Names):
		return fmt.Errorf("names %q: give %s or %s", o.Names, namesAreText, namesAreNumbers)
	}
	return nil
}
