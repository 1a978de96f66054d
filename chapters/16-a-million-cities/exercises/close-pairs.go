// Exercise close-pairs. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum be79bf7ddb9550bb.

package exercises

import "github.com/shortertours/shortertours/tsp"

// ClosePairs counts the pairs of points, each pair once, for which dist
// is less than radius. Dist is the straight line, and radius is above 0.
func ClosePairs(points []tsp.Point, radius float64,
	dist func(a, b tsp.Point) float64) int {
	return 0
}
