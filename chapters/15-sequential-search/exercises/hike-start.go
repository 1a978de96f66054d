// Exercise hike-start. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 5bf71484aeaf0469.

package exercises

import "github.com/shortertours/shortertours/tsp"

// HikeStart returns an index from which every m terms, going round, add
// up to more than m·g/len(terms). All the terms add up to more than g.
func HikeStart(terms []tsp.Length, g tsp.Length) int {
	return 0
}
