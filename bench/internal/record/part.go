package record

import (
	"bytes"
	"errors"
	"os"
)

// A Part is a file of rows that one task of a cluster writes, in the format of runs.csv.
type Part struct{ file *os.File }

// CreatePart starts a part. It refuses to replace one, whose rows may have been merged.
func CreatePart(path string) (*Part, error) {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return nil, err
	}
	if _, err := file.Write(encodeHeader()); err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return &Part{file}, nil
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
