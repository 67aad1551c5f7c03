package record

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

func encodeLine(field func(column) string) []byte {
	fields := make([]string, len(columns))
	for i, c := range columns {
		fields[i] = field(c)
	}
	var line bytes.Buffer
	_ = csv.NewWriter(&line).WriteAll([][]string{fields}) // a Buffer cannot fail
	return line.Bytes()
}

func encodeHeader() []byte { return encodeLine(func(c column) string { return c.name }) }

func encodeRow(row Row) []byte { return encodeLine(func(c column) string { return c.format(&row) }) }

// ownColumns returns how many columns the file has if this or an earlier release
// wrote its header, and 0 if another program saved it.
func ownColumns(data []byte) int {
	header, _, _ := bytes.Cut(data, []byte("\n"))
	names := strings.Split(string(header), ",")
	if len(names) > len(columns) || !slices.EqualFunc(names, columns[:len(names)], func(name string, c column) bool { return name == c.name }) {
		return 0
	}
	return len(names)
}

// decodeRows reads runs.csv as written, or as a spreadsheet saved it again. It
// returns the number of a last line that an interrupted write left torn, or 0.
func decodeRows(name string, data []byte, formatVersion int) (rows []Row, tornLine int, err error) {
	// Only the line end shows that a last number has all its digits. Format 1 ends
	// with free text, and a file that another program saved is never appended to.
	needsLineEnd := ownColumns(data) > format1Columns
	data, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	if err != nil {
		return nil, 0, fmt.Errorf("%s: %w", name, err)
	}
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data))
	lines := strings.Split(text, "\n")
	var header *layout
	for i, line := range lines {
		if strings.Trim(line, ",;\" \t\x1a") == "" || header == nil && strings.HasPrefix(line, "sep=") {
			continue
		}
		var row Row
		switch {
		case header == nil:
			if header, err = parseHeader(line, columnsOf(formatVersion)); err == nil {
				continue
			}
		case i == len(lines)-1 && needsLineEnd:
			err = errCutShort
		default:
			row, err = header.parseRow(line)
		}
		switch {
		case err == nil:
			rows = append(rows, row)
		case i == len(lines)-1 && errors.Is(err, errCutShort):
			return rows, i + 1, nil
		default:
			return nil, 0, fmt.Errorf("%s:%d: %w", name, i+1, err)
		}
	}
	return rows, 0, nil
}

var errCutShort = errors.New("the line is cut short")

// A layout is how one copy of runs.csv arranges the columns.
type layout struct {
	separator rune
	columns   []column // those that it has
	positions []int    // of each of them
	width     int
}

func parseHeader(line string, known []column) (*layout, error) {
	l := &layout{separator: ','}
	for _, separator := range ";\t" {
		if strings.Count(line, string(separator)) > strings.Count(line, string(l.separator)) {
			l.separator = separator
		}
	}
	names, err := l.split(strings.ToLower(line))
	if err != nil {
		return nil, fmt.Errorf("the header is not CSV: %v", err)
	}
	for i, c := range known {
		position := slices.Index(names, c.name)
		if position < 0 && i >= format1Columns {
			continue
		} else if position < 0 {
			return nil, fmt.Errorf("the header has no column %q", c.name)
		}
		if slices.Contains(names[position+1:], c.name) {
			return nil, fmt.Errorf("the header has the column %q twice", c.name)
		}
		l.columns, l.positions = append(l.columns, c), append(l.positions, position)
	}
	l.width = len(names)
	return l, nil
}

func (l *layout) split(line string) ([]string, error) {
	fields := strings.Split(line, string(l.separator))
	if strings.Contains(line, `"`) {
		reader := csv.NewReader(strings.NewReader(line))
		reader.Comma, reader.TrimLeadingSpace = l.separator, l.separator != '\t'
		var err error
		if fields, err = reader.Read(); err != nil && err != io.EOF {
			return nil, fmt.Errorf("%w, or has a stray quote", errCutShort)
		}
	}
	for i := range fields {
		fields[i] = strings.TrimSpace(fields[i])
	}
	return fields, nil
}

func (l *layout) parseRow(line string) (Row, error) {
	fields, err := l.split(line)
	switch {
	case err != nil:
		return Row{}, err
	case len(fields) <= slices.Max(l.positions):
		return Row{}, fmt.Errorf("%w: it has %d fields, and the header %d", errCutShort, len(fields), l.width)
	case len(fields) > l.width && strings.Join(fields[l.width:], "") != "":
		return Row{}, fmt.Errorf("the line has %d fields, but the header %d", len(fields), l.width)
	case !utf8.ValidString(line):
		return Row{}, fmt.Errorf("%w, or is not UTF-8; save the file as CSV UTF-8", errCutShort)
	}
	var row Row
	for i, c := range l.columns {
		text := fields[l.positions[i]]
		// Spreadsheets write decimal commas only where the comma is not their separator.
		if l.separator == ';' && strings.HasSuffix(c.name, "_ms") {
			text = strings.Replace(text, ",", ".", 1)
		}
		if err := c.parse(&row, text); err != nil {
			return Row{}, fmt.Errorf("%s %q %w", c.name, fields[l.positions[i]], err)
		}
	}
	return row, nil
}
