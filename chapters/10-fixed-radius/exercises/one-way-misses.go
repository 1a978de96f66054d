// Exercise one-way-misses. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum c5b55ab2eb211692.

package exercises

import "github.com/shortertours/shortertours/tsp"

// OneWayMisses returns distances on which the tour 0, 1, 2, ... has an
// improving 2-opt move, but a forwards search of the circles finds none.
func OneWayMisses() [][]tsp.Length {
	return nil
}
