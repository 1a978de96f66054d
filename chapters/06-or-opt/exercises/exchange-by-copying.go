// Exercise exchange-by-copying. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 4bcd84549544f563.

package exercises

import "github.com/shortertours/shortertours/tsp"

// ExchangeBlocks makes the cities after cut i, up to cut j, change
// places with those after cut j, up to cut k.
func ExchangeBlocks(t tsp.Tour, i, j, k tsp.Pos) {
	// Your three loops go here.
}
