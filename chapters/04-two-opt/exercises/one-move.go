// Exercise one-move. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum be7fd86a8ffb7ef7.

package exercises

import "github.com/shortertours/shortertours/tsp"

// OneMove returns a copy of t with the cities after cut i, up to cut j,
// in reverse order, and how much shorter that tour is.
func OneMove(p *tsp.Problem, t tsp.Tour, i, j tsp.Pos) (tsp.Tour, tsp.Length) {
	return t, 0
}
