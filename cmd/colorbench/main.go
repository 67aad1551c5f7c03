// Colorbench reproduces Jánošíková and Stasinka's 2002 study of constraint
// programming for graph colouring. Run "colorbench help" for its commands.
package main

import "github.com/colorbench/colorbench"

func main() { colorbench.Main(nil) }
