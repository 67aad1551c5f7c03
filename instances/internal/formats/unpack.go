package formats

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

func open(r io.Reader, name string) (*source, error) {
	content, err := unpack(r)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return nil, fmt.Errorf("%s: the file is cut short: %w", name, err)
	case err != nil:
		return nil, fmt.Errorf("%s: %w", name, err)
	case len(content) > maxFileBytes:
		return nil, fmt.Errorf("%s: unpacked, the file is above the limit of %d MiB", name, maxFileBytes>>20)
	}
	if !isBinaryFormat(content) {
		if content, err = plainText(content); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	s := &source{name: name, content: content, rest: content}
	return s, refuseOtherFiles(s)
}

func unpack(r io.Reader) ([]byte, error) {
	buffered := bufio.NewReader(r)
	if magic, _ := buffered.Peek(2); bytes.Equal(magic, []byte{0x1f, 0x8b}) {
		unzipped, err := gzip.NewReader(buffered)
		if err != nil {
			return nil, err
		}
		buffered = bufio.NewReader(unzipped)
	}
	return io.ReadAll(io.LimitReader(buffered, maxFileBytes+1))
}

// plainText undoes UTF-16, byte-order marks and the line ends of old Macs.
func plainText(content []byte) (text []byte, err error) {
	text = bytes.TrimPrefix(content, []byte("\ufeff"))
	switch start := string(text[:min(len(text), 4)]) + "    "; {
	case start[:2] == "\xff\xfe" || start[:2] == "\xfe\xff":
		text, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), text)
	case start[0] != 0 && start[1] == 0 && start[3] == 0:
		text, err = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder().Bytes(text)
	case start[0] == 0 && start[1] != 0 && start[2] == 0:
		text, err = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder().Bytes(text)
	}
	text = bytes.TrimSuffix(text, []byte("\x1a")) // the end-of-file mark of DOS
	// Where lines end in line feeds, a carriage return is white space: some DIMACS files have one inside each edge.
	if body := bytes.TrimRight(text, "\r\n"); !bytes.Contains(body[:min(len(body), 1<<16)], []byte("\n")) && bytes.Contains(body, []byte("\r")) {
		text = bytes.ReplaceAll(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	return text, err
}
