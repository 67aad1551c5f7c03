package suite

import (
	"crypto/sha256"
	"fmt"
	"strings"

	"github.com/colorbench/colorbench/bench/internal/record"
)

// format1BuiltIn is the SHA-256 of the words of the suite that format 1 had built in.
const format1BuiltIn = "2a8614ecdec5ed32879033a628cfed91c7b539565b8aa3c0ae7769e61c75c599"

// stateFormat1Rules fills in the keys that format 1 had fixed rules for, unless the file gives them.
func (r *reader) stateFormat1Rules(text []byte) {
	words := strings.Join(strings.Fields(string(text)), " ")
	if fmt.Sprintf("%x", sha256.Sum256([]byte(words))) == format1BuiltIn {
		r.suite.Report = record.Format1Paper
	}
	if !r.root.get("styles").present() {
		r.suite.StyleOrder = record.Format1StyleOrder()
	}
	if !r.root.get("start_k").present() {
		for _, e := range r.suite.Experiments {
			for _, entry := range e.Graphs {
				r.suite.StartK[entry.Name] = record.Format1StartK(entry.Group)
			}
		}
	}
}
