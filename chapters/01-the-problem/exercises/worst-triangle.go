// Exercise worst-triangle. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 92ee99796ca741cb.

package exercises

import "github.com/shortertours/shortertours/tsp"

// WorstTriangle returns the detour from a through b to c that saves the
// most, and what it saves, which is 0 if the problem is metric.
func WorstTriangle(p *tsp.Problem) (a, b, c tsp.City, saving tsp.Length) {
	return 0, 0, 0, 0
}
