// Exercise metric-closure. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 3f9b6c13ada37cf7.

package exercises

import "github.com/shortertours/shortertours/tsp"

// MetricClosure returns the problem with p's cities, whose distances
// are the lengths of the shortest routes in p.
func MetricClosure(p *tsp.Problem) (*tsp.Problem, error) {
	return p, nil
}
