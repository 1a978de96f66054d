// Exercise champion-two-opt. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 134e6e712910050a.

package exercises

import "github.com/shortertours/shortertours/tsp"

// ChampionTwoOpt makes the best 2-opt move, if any gains, and reports
// whether it did.
func ChampionTwoOpt(s *tsp.Search) bool {
	return false
}
