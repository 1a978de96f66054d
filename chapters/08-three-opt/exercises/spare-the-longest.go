// Exercise spare-the-longest. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 2604ab85b156300d.

package exercises

import "github.com/shortertours/shortertours/tsp"

// MakeSparing makes the same loop as s.MakeThreeOpt, without moving the
// cities of the longest segment.
func MakeSparing(s *tsp.Search, i, j, k tsp.Pos,
	r tsp.Reconnection, gain tsp.Length) {
	// Make the move here.
}
