// Exercise stuck. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 01905977e49421e6.

package exercises

import "github.com/shortertours/shortertours/tsp"

// Stuck returns distances on which 2-opt cannot leave the tour 0, 1, 2, ...
func Stuck() [][]tsp.Length {
	return nil
}
