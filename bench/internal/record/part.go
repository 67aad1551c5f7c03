package record

import (
	"bytes"
	"errors"
	"io"
	"os"
)

// A Part is a file of rows that one task of a cluster writes, in the format of runs.csv.
type Part struct{ file *os.File }

// OpenPart starts a part, or goes on with one. It returns the rows that are there, which may have been merged.
func OpenPart(path string) (*Part, []Row, error) {
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return nil, nil, err
	}
	data, err := io.ReadAll(file)
	whole := bytes.LastIndexByte(data, '\n') + 1
	if err == nil && whole < len(data) {
		err = file.Truncate(int64(whole))
	}
	if err == nil && whole == 0 {
		_, err = file.Write(encodeHeader())
	}
	rows, _, errRows := decodeRows(path, data[:whole], FormatVersion)
	if err := errors.Join(err, errRows); err != nil {
		return nil, nil, errors.Join(err, file.Close())
	}
	return &Part{file}, rows, nil
}

// Append writes a row at once.
func (p *Part) Append(row Row) error {
	_, err := p.file.Write(encodeRow(row))
	return err
}

// Close flushes the rows.
func (p *Part) Close() error { return errors.Join(p.file.Sync(), p.file.Close()) }

// ReadPart returns the rows that have been written whole so far.
func ReadPart(path string) ([]Row, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	rows, _, err := decodeRows(path, data[:bytes.LastIndexByte(data, '\n')+1], FormatVersion)
	return rows, err
}
