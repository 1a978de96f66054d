// Exercise who-wakes. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 3ad6d4abdd457451.

package exercises

import "github.com/shortertours/shortertours/tsp"

// WhoWakes returns, in rising order, the cities at the ends of the edges
// that are in before and not in after.
func WhoWakes(before, after tsp.Tour) []tsp.City {
	return nil
}
