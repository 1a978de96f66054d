package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestWhoWakes(t *testing.T) {
	beside := func(t tsp.Tour, c tsp.City) [2]tsp.City {
		i := tsp.Pos(slices.Index(t, c))
		a, b := t[t.Prev(i)], t[t.Next(i)]
		return [2]tsp.City{min(a, b), max(a, b)}
	}
	exercisetest.Judge(t, "who-wakes", tsptest.Cases(9), func(c tsptest.Case) error {
		n := len(c.Start)
		if n < 3 {
			return nil
		}
		tours := []tsp.Tour{c.Start, tsptest.Reversed(c.Start), tsp.Identity(n)}
		tours = slices.AppendSeq(tours, tsptest.TwoOptMoves(c.Start))
		for _, after := range slices.AppendSeq(tours, tsptest.SegmentShifts(1)(c.Start)) {
			var want []tsp.City
			for city := range tsp.City(n) {
				if beside(c.Start, city) != beside(after, city) {
					want = append(want, city)
				}
			}
			a, b := slices.Clone(c.Start), slices.Clone(after)
			if got := WhoWakes(a, b); !slices.Equal(got, want) {
				return fmt.Errorf("from %v to %v: expected %v, got %v", c.Start, after, want, got)
			} else if !slices.Equal(a, c.Start) || !slices.Equal(b, after) {
				return fmt.Errorf("expected %v and %v to stay as they were, but they are now %v and %v", c.Start, after, a, b)
			}
		}
		return nil
	})
}
