// Exercise three-gains. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 3f40a2efea5b1c41.

package exercises

import "github.com/shortertours/shortertours/tsp"

// ThreeGains returns the gains of the 2-opt move on cuts i and j, of
// shifting b into c–d, and of shifting c into a–b. It leaves t as it is.
func ThreeGains(p *tsp.Problem, t tsp.Tour, i, j tsp.Pos) [3]tsp.Length {
	return [3]tsp.Length{}
}
