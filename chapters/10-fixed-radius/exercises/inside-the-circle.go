// Exercise inside-the-circle. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum e4108115843d6e1c.

package exercises

import "github.com/shortertours/shortertours/tsp"

// InsideCircle returns the cities inside the circle around t[i] that
// passes through its neighbor in the given direction.
func InsideCircle(p *tsp.Problem, t tsp.Tour,
	i tsp.Pos, dir tsp.Direction) []tsp.City {
	return nil
}
