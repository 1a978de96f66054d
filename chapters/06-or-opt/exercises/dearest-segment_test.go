package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestDearestSegment(t *testing.T) {
	exercisetest.Judge(t, "dearest-segment", tsptest.Cases(12), func(c tsptest.Case) error {
		p, tour := c.Problem, c.Start
		for size := 1; size <= len(tour)-2; size++ {
			var savings []tsp.Length
			for i := range tour {
				u := slices.Concat(tour[i:], tour[:i])
				inner := tsptest.Length(p, u[:size]) - p.Dist(u[0], u[size-1])
				savings = append(savings, tsptest.Length(p, u)-tsptest.Length(p, u[size:])-inner)
			}
			want, given := slices.Max(savings), slices.Clone(tour)
			i, got := DearestSegment(p, given, size)
			if !slices.Equal(given, tour) {
				return fmt.Errorf("size %d: the tour has become %v; leave it as it is", size, given)
			} else if got != want || i < 0 || int(i) >= len(tour) || savings[i] != want {
				return fmt.Errorf("size %d: expected position %d, or one as good, with saving %d; got position %d with saving %d",
					size, slices.Index(savings, want), want, i, got)
			}
		}
		return nil
	})
}
