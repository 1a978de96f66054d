package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestFirstWrongTurn(t *testing.T) {
	exercisetest.Judge(t, "first-wrong-turn", tsptest.Cases(12), func(c tsptest.Case) error {
		// Straighten the tour a step at a time, from the left. The first
		// step that needs it is the first wrong turn.
		p, tour := c.Problem, slices.Clone(c.Start)
		for {
			given := slices.Clone(tour)
			got := FirstWrongTurn(p, given)
			if !slices.Equal(given, tour) {
				return fmt.Errorf("the tour %v has become %v; leave it as it is", tour, given)
			}
			want := tsp.Pos(-1)
			for i := 1; i < len(tour) && want < 0; i++ {
				slices.SortStableFunc(tour[i:], func(a, b tsp.City) int {
					return int(p.Dist(tour[i-1], a) - p.Dist(tour[i-1], b))
				})
				if tour[i] != given[i] {
					want = tsp.Pos(i)
				} else {
					copy(tour, given)
				}
			}
			if got != want {
				return fmt.Errorf("for the tour %v: expected %d, got %d", given, want, got)
			} else if want < 0 {
				return nil
			}
		}
	})
}
