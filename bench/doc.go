// Package bench holds the solvers' Go benchmarks. It sits beside the flow: where the
// runner times each cell once, these repeat a fixed set, to compare engines and commits.
//
//	go test -run '^$' -bench . ./bench
//	go test -run '^$' -bench 'Color/graph=le450_15a/k=7/solver=BT-FC1' ./bench
//
// Graphs other than the le450 ones are read from COLORBENCH_GRAPHS, and skipped without it.
package bench
