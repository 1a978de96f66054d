package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestBestCutForCity(t *testing.T) {
	exercisetest.Judge(t, "best-cut-for-city", tsptest.Cases(12), func(c tsptest.Case) error {
		p, tour := c.Problem, c.Start
		if len(tour) < 3 {
			return nil
		}
		for i := range tsp.Pos(len(tour)) {
			rest, gains := slices.Concat(tour[i+1:], tour[:i]), map[tsp.Pos]tsp.Length{}
			want := tour.Next(i)
			for k := 1; k < len(rest); k++ {
				j := tour.Step(i, k)
				gains[j] = tsptest.Length(p, tour) - tsptest.Length(p, slices.Concat(rest[:k], tour[i:i+1], rest[k:]))
				if gains[j] > gains[want] {
					want = j
				}
			}
			given := slices.Clone(tour)
			got, gain := BestCut(p, given, i)
			if !slices.Equal(given, tour) {
				return fmt.Errorf("position %d: the tour has become %v; leave it as it is", i, given)
			} else if actual, ok := gains[got]; !ok || actual != gain || gain != gains[want] {
				return fmt.Errorf("position %d: expected cut %d, or one as good, with gain %d; got cut %d with gain %d",
					i, want, gains[want], got, gain)
			}
		}
		return nil
	})
}
