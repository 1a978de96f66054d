// Exercise which-reconnection. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum ab181f9658ad5582.

package exercises

import "github.com/shortertours/shortertours/tsp"

// WhichReconnection returns a reconnection of cuts i, j and k that makes
// the loop u out of t, and whether there is one.
func WhichReconnection(t, u tsp.Tour,
	i, j, k tsp.Pos) (tsp.Reconnection, bool) {
	return 0, false
}
