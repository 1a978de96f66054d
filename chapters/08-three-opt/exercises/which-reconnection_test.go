package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestWhichReconnection(t *testing.T) {
	exercisetest.Judge(t, "which-reconnection", tsptest.Cases(12), func(c tsptest.Case) error {
		n := len(c.Start)
		for _, cuts := range someCuts(c.Start, 2) {
			var loops []tsp.Tour
			for r := range tsp.Reconnection(8) {
				loops = append(loops, reconnected(c.Start, cuts, r).Canonical())
			}
			for m, loop := range slices.Concat(loops, []tsp.Tour{tsp.Identity(n), tsp.RandomTour(n, 1)}) {
				u := slices.Concat(loop[m%n:], loop[:m%n])
				if (m+int(cuts[0]))%2 == 1 {
					slices.Reverse(u)
				}
				want := slices.IndexFunc(loops, func(l tsp.Tour) bool { return slices.Equal(l, u.Canonical()) })
				givenT, givenU := slices.Clone(c.Start), slices.Clone(u)
				switch got, ok := WhichReconnection(givenT, givenU, cuts[0], cuts[1], cuts[2]); {
				case !slices.Equal(givenT, c.Start) || !slices.Equal(givenU, u):
					return fmt.Errorf("cuts %v, u = %v: expected no change to the tours, but they are now %v and %v", cuts, u, givenT, givenU)
				case want < 0 && ok:
					return fmt.Errorf("cuts %v, u = %v: expected false, since no reconnection fits; got %v and true", cuts, u, got)
				case want >= 0 && (!ok || got > 7 || !slices.Equal(loops[got], loops[want])):
					return fmt.Errorf("cuts %v, u = %v: expected %v and true, got %v and %v", cuts, u, tsp.Reconnection(want), got, ok)
				}
			}
		}
		return nil
	})
}
