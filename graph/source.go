package graph

import (
	"embed"

	"github.com/colorbench/colorbench/internal/codedigest"
)

// source is everything beneath this directory, but for hidden files.
//
//go:embed [^.]*
var source embed.FS

func init() { codedigest.Cover("graph", source) }
