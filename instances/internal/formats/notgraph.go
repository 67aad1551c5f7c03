package formats

import (
	"bytes"
	"fmt"
	"regexp"
)

var otherFiles = []struct {
	start *regexp.Regexp
	is    string
}{
	{regexp.MustCompile(`(?is)\A\s*<(!doctype html|html|head|body|script|meta|!--|\?xml.*<html)`), "a saved web page, not a graph; download the raw file instead"},
	{regexp.MustCompile(`\A\s*40[34]:? (Not Found|Forbidden)`), "a saved web page with an error, not a graph; download the file again"},
	{regexp.MustCompile(`\Aversion https://git-lfs`), "a Git LFS pointer, not a graph; run git lfs pull"},
	{regexp.MustCompile(`\A\s*<[?a-zA-Z]+[\s>][^\n]*=`), "XML, which cannot be read; export an edge list"},
	{regexp.MustCompile(`\A(PK\x03\x04|BZh\d1AY|.7zXZ\x00|7z..'\x1c|(?s:.{257})ustar)`), "binary data, an archive; unpack it first"},
}

func refuseOtherFiles(s *source) error {
	if len(bytes.TrimSpace(s.content)) == 0 {
		return fmt.Errorf("%s: the file is empty", s.name)
	}
	start := s.start()
	line := 1 + bytes.Count(start[:len(start)-len(bytes.TrimLeft(start, " \t\r\n"))], []byte("\n"))
	for _, other := range otherFiles {
		if other.start.Match(start) {
			return s.errorAt(line, "this is %s", other.is)
		}
	}
	if at := bytes.IndexAny(start, "\x00\x01\x02\x03\x1b"); at >= 0 && !isBinaryFormat(start) {
		return s.errorAt(1+bytes.Count(start[:at], []byte("\n")), "this is binary data or terminal control codes, not a graph in a known format")
	}
	return nil
}
