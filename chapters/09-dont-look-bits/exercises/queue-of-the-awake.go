// Exercise queue-of-the-awake. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum d11cd30d88fdde2e.

package exercises

import "github.com/shortertours/shortertours/tsp"

// DescendByQueue calls look for each city that is awake, in the order in
// which they woke, until all are asleep or the search is stopped.
func DescendByQueue(s *tsp.Search, look func(c tsp.City)) {
	// Keep the queue here.
}
