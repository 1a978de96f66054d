// Exercise first-wrong-turn. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 54c9f884e79b9c2c.

package exercises

import "github.com/shortertours/shortertours/tsp"

// FirstWrongTurn returns the first position at which t does not go on
// to a nearest unvisited city, or -1 if it always does.
func FirstWrongTurn(p *tsp.Problem, t tsp.Tour) tsp.Pos {
	return -1
}
