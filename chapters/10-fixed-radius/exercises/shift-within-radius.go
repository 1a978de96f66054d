// Exercise shift-within-radius. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum d4d0d2d9990d43be.

package exercises

import "github.com/shortertours/shortertours/tsp"

// ShiftWithinRadius makes node shifts until none gains. It tries only
// those that pass a radius test.
func ShiftWithinRadius(s *tsp.Search) {
	// Descend here.
}
