package colors

import (
	"embed"

	"github.com/colorbench/colorbench/internal/codedigest"
)

// source is in the digest because the solvers run this code while they are timed.
//
//go:embed [^.]*
var source embed.FS

func init() { codedigest.Cover("internal/colors", source) }
