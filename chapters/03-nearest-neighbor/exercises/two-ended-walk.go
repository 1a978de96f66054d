// Exercise two-ended-walk. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 82f8ecff18edf1b2.

package exercises

import "github.com/shortertours/shortertours/tsp"

// TwoEndedWalk grows a path from start, always by the shortest edge
// from either of its ends to an unvisited city, and closes it.
func TwoEndedWalk(p *tsp.Problem, start tsp.City) tsp.Tour {
	return tsp.Identity(p.Size())
}
