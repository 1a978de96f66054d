// Exercise best-of-three. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum e91cf4bba1562370.

package exercises

import "github.com/shortertours/shortertours/tsp"

// TryBestOfThree makes the best of the three 2.5-opt moves on two cuts
// that do not touch, if it gains, and reports whether it did.
func TryBestOfThree(s *tsp.Search, i, j tsp.Pos) bool {
	return false
}
