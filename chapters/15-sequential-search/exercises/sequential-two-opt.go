// Exercise sequential-two-opt. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 461b3b7a3d94f773.

package exercises

import "github.com/shortertours/shortertours/tsp"

// SequentialTwoOpt makes the best 2-opt move, if any gains, and reports
// whether it did. Each city's list holds all the others, nearest first.
func SequentialTwoOpt(s *tsp.Search, lists *tsp.NeighborLists) bool {
	return false
}
