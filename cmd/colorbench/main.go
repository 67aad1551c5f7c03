// Colorbench reproduces Jánošíková and Stasinka's 2002 study of constraint
// programming for graph colouring. Run "colorbench help" for its commands.
package main

import (
	"os"

	"github.com/colorbench/colorbench/internal/cli"
)

func main() { os.Exit(cli.Main()) }
