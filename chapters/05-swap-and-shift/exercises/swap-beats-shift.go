// Exercise swap-beats-shift. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 848a6a4c7a9a36ad.

package exercises

import "github.com/shortertours/shortertours/tsp"

// SwapBeatsShift returns distances on which a swap improves the tour
// 0, 1, 2, ... and no node shift does.
func SwapBeatsShift() [][]tsp.Length {
	return nil
}
