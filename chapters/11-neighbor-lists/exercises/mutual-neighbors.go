// Exercise mutual-neighbors. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 390322734bffcce5.

package exercises

import "github.com/shortertours/shortertours/tsp"

// MutualNeighbors returns the pairs of cities that list each other.
func MutualNeighbors(n int, lists *tsp.NeighborLists) []tsp.Edge {
	return nil
}
