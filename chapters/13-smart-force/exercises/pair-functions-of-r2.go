// Exercise pair-functions-of-r2. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum ac4b54e8d47267e4.

package exercises

import "github.com/shortertours/shortertours/tsp"

// PairsOfR2 returns the pair functions of scheme r2 at a selection:
// that of i and j, that of j and k, and that of k and i.
func PairsOfR2(p *tsp.Problem, t tsp.Tour, at tsp.Selection) [3]tsp.Length {
	return [3]tsp.Length{}
}
