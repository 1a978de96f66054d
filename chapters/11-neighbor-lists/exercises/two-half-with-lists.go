// Exercise two-half-with-lists. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 54b8941dbc0fbb1c.

package exercises

import "github.com/shortertours/shortertours/tsp"

// TwoHalfWithLists makes 2-opt moves and node shifts that join a city to
// one on its list, until none of them gains.
func TwoHalfWithLists(s *tsp.Search, lists *tsp.NeighborLists) {
	// Descend here.
}
