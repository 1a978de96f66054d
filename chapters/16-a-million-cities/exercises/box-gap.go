// Exercise box-gap. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 34c06101e187be6f.

package exercises

import "github.com/shortertours/shortertours/tsp"

// BoxGap returns the distance from p to the nearest place in the box
// with the corners low and high. Inside the box it is 0.
func BoxGap(p, low, high tsp.Point) float64 {
	return 0
}
