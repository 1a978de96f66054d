package exercises

import (
	"slices"

	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

// cutsApart lists the pairs of cuts that do not touch, in both orders.
func cutsApart(n int) (pairs [][2]tsp.Pos) {
	for i := range n {
		for steps := 2; steps <= n-2; steps++ {
			pairs = append(pairs, [2]tsp.Pos{tsp.Pos(i), tsp.Pos((i + steps) % n)})
		}
	}
	return pairs
}

// measuredGains builds the three tours on cuts i and j, and measures them.
func measuredGains(c tsptest.Case, i, j tsp.Pos) (gains [3]tsp.Length) {
	u := slices.Concat(c.Start[i+1:], c.Start[:i+1]) // from b round to a
	m := c.Start.Steps(i, j)                         // u[:m] is b to c
	for k, after := range []tsp.Tour{
		slices.Concat(tsptest.Reversed(u[:m]), u[m:]),
		slices.Concat(u[1:m], u[:1], u[m:]),
		slices.Concat(u[m-1:m], u[:m-1], u[m:]),
	} {
		gains[k] = tsptest.Length(c.Problem, u) - tsptest.Length(c.Problem, after)
	}
	return gains
}
