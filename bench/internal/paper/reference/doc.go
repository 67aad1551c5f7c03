// Package reference holds the tests that keep the committed run, results/reference,
// and the README in step with the code.
package reference
