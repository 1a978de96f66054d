// Exercise steepest-node-shift. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 0eaefb7a3fae4701.

package exercises

import "github.com/shortertours/shortertours/tsp"

// SteepestShift makes the best node shift again and again, until none
// gains.
func SteepestShift(s *tsp.Search) {
	// Your search goes here.
}
