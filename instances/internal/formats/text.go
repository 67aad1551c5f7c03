package formats

import (
	"bytes"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// plainText undoes UTF-16 and UTF-32, byte-order marks and the line ends of old Macs.
func plainText(content []byte) (text []byte, err error) {
	text = bytes.TrimPrefix(content, []byte("\ufeff"))
	switch start := string(text[:min(len(text), 4)]) + "    "; {
	case start[:4] == "\xff\xfe\x00\x00" || start[:4] == "\x00\x00\xfe\xff":
		text, err = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewDecoder().Bytes(text)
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
