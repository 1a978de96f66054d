// Exercise complete-selection. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 35cc842a48d11a6d.

package exercises

import "github.com/shortertours/shortertours/tsp"

// IsComplete reports whether no two of the edges after these positions
// touch, in a tour of n cities. The positions are in rising order.
func IsComplete(n int, cuts []tsp.Pos) bool {
	return false
}
