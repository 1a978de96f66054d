// Exercise farthest-insertion. Its statement is in ../README.md, and this file is yours.
// Its test is skipped until you change something. Checksum 8b51ece82fa6c691.

package exercises

import "github.com/shortertours/shortertours/tsp"

// FarthestInsertion builds a tour of n cities by inserting the city
// farthest from the loop where it costs least, in O(n²) time.
func FarthestInsertion(n int, dist func(a, b tsp.City) tsp.Length) tsp.Tour {
	return tsp.Identity(n)
}
