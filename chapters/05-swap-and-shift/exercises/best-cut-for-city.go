// Exercise best-cut-for-city. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum d3aef91c18d9fc64.

package exercises

import "github.com/shortertours/shortertours/tsp"

// BestCut returns the best cut into which to shift the city at
// position i, and the gain of that shift.
func BestCut(p *tsp.Problem, t tsp.Tour, i tsp.Pos) (tsp.Pos, tsp.Length) {
	return t.Next(i), 0
}
