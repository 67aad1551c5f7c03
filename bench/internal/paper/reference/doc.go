// Package reference holds the tests that keep the committed run, results/reference,
// and the pages that quote it in step with the code.
package reference
