package suite

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var assignment = regexp.MustCompile(`\A([A-Za-z_]\w*)=(\S*)`)

// notFoundHint says why a command's first word may be no program.
func notFoundHint(word string) string {
	if match := assignment.FindStringSubmatch(word); match != nil {
		return fmt.Sprintf("no shell is involved, so a variable cannot precede the command; write env = { %s = %q }", match[1], match[2])
	}
	if words := strings.Fields(word); len(words) > 1 {
		return `a command in one string is taken as one name, since no shell is involved; write it as a list, ["` + strings.Join(words, `", "`) + `"]`
	}
	return fmt.Sprintf(`install it, or give its path from the suite file, as in "./%s"`, filepath.Base(word))
}

// scriptWithCRLF returns the script of a command if its line ends would keep it from starting, and otherwise "".
func scriptWithCRLF(dir string, command []string) string {
	firstLine := func(path string) []byte {
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
			return nil
		}
		file, err := os.Open(path)
		if err != nil {
			return nil
		}
		defer file.Close()
		start, _ := io.ReadAll(io.LimitReader(file, 512)) // what could not be read gives no hint
		line, _, _ := bytes.Cut(start, []byte("\n"))
		return line
	}
	if line := firstLine(command[0]); bytes.HasPrefix(line, []byte("#!")) && bytes.HasSuffix(line, []byte("\r")) {
		return command[0]
	}
	if len(command) > 1 && slices.Contains([]string{"sh", "bash", "dash", "zsh"}, filepath.Base(command[0])) &&
		bytes.HasSuffix(firstLine(within(dir, command[1])), []byte("\r")) {
		return command[1]
	}
	return ""
}

func within(dir, path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(dir, path)
}

// expandHome does for ~/ what a shell would.
func expandHome(word string) string {
	if home, err := os.UserHomeDir(); err == nil && (word == "~" || strings.HasPrefix(word, "~/")) {
		return home + word[1:]
	}
	return word
}
