// Exercise torus-distances. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 7c3b57a6ce9c33d0.

package exercises

import "github.com/shortertours/shortertours/tsp"

// Torus returns the problem with city i at points[i], on a square
// whose opposite borders are joined.
func Torus(points []tsp.Point, side float64) (*tsp.Problem, error) {
	return tsp.FromPoints(points, tsp.Euclidean)
}
