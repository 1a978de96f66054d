package exercises

import (
	"cmp"
	"slices"

	"github.com/shortertours/shortertours/tsp"
)

// listedPairs says, at [a][b], whether b is among the k nearest to a.
func listedPairs(p *tsp.Problem, k int) (listed [][]bool) {
	n := p.Size()
	for a := range tsp.City(n) {
		others := slices.Delete(tsp.Identity(n), int(a), int(a)+1)
		slices.SortStableFunc(others, func(b, c tsp.City) int { return cmp.Compare(p.Dist(a, b), p.Dist(a, c)) })
		listed = append(listed, make([]bool, n))
		for _, b := range others[:min(k, n-1)] {
			listed[a][b] = true
		}
	}
	return listed
}
