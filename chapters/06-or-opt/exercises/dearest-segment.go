// Exercise dearest-segment. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum eecf18476517bb2d.

package exercises

import "github.com/shortertours/shortertours/tsp"

// DearestSegment returns the first position of the segment of size
// cities whose removal saves the most, and what it saves.
func DearestSegment(p *tsp.Problem, t tsp.Tour, size int) (tsp.Pos, tsp.Length) {
	return 0, 0
}
