// Package results is where the flow ends. It holds the committed reference run,
// and the tests that keep it and the README in step with the code.
package results
