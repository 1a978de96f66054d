package exercises

import (
	"slices"

	"github.com/shortertours/shortertours/tsp"
)

// someCuts returns seeded choices of three different cuts in the tour's
// order. Any of the three may be the first in the array.
func someCuts(t tsp.Tour, count int) (all [][3]tsp.Pos) {
	n := len(t)
	for m := 0; m < count && n >= 3; m++ {
		at := tsp.RandomTour(n, uint64(m+count*(int(t[0])+n*int(t[1]))))[:3]
		if !t.Between(tsp.Pos(at[0]), tsp.Pos(at[1]), tsp.Pos(at[2])) {
			at[1], at[2] = at[2], at[1]
		}
		all = append(all, [3]tsp.Pos{tsp.Pos(at[0]), tsp.Pos(at[1]), tsp.Pos(at[2])})
	}
	return all
}

// segments returns the positions of A, B and C.
func segments(t tsp.Tour, cuts [3]tsp.Pos) (parts [3][]tsp.Pos) {
	for m, last := range cuts {
		for at := cuts[(m+2)%3]; at != last; {
			at = t.Next(at)
			parts[m] = append(parts[m], at)
		}
	}
	return parts
}

// reconnected builds the loop that a reconnection makes, city by city.
func reconnected(t tsp.Tour, cuts [3]tsp.Pos, r tsp.Reconnection) (u tsp.Tour) {
	for m, part := range segments(t, cuts) {
		if r>>m&1 == 1 {
			slices.Reverse(part)
		}
		for _, at := range part {
			u = append(u, t[at])
		}
	}
	return u
}
