// Exercise shared-edges. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum baea8e344877ee04.

package exercises

import "github.com/shortertours/shortertours/tsp"

// SharedEdges returns how many of t's edges are also edges of u.
func SharedEdges(t, u tsp.Tour) int {
	return 0
}
