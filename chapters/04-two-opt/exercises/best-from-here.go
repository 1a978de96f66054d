// Exercise best-from-here. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 25e5f5937c253c2f.

package exercises

import "github.com/shortertours/shortertours/tsp"

// BestFromHere makes the best 2-opt move that removes the edge after
// position i, and reports whether any gained. It is for s.Descend.
func BestFromHere(s *tsp.Search, i tsp.Pos) bool {
	return false
}
