// Exercise reversed-or-opt. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 1262204d9f1144e9.

package exercises

import "github.com/shortertours/shortertours/tsp"

// ReversedOrOpt shifts segments of up to three cities, forwards or
// backwards, until no such move gains.
func ReversedOrOpt(s *tsp.Search) {
	tsp.OrOpt(s)
}
