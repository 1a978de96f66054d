package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestInsideTheCircle(t *testing.T) {
	exercisetest.Judge(t, "inside-the-circle", tsptest.Cases(20), func(c tsptest.Case) error {
		p, n := c.Problem, len(c.Start)
		if n < 2 {
			return nil
		}
		for i, a := range c.Start {
			for side, dir := range []tsp.Direction{tsp.Backwards, tsp.Forwards} {
				radius := p.Dist(a, c.Start[(i+n+2*side-1)%n])
				want := slices.DeleteFunc(tsp.Identity(n), func(x tsp.City) bool { return x == a || p.Dist(a, x) >= radius })
				got := InsideCircle(p, slices.Clone(c.Start), tsp.Pos(i), dir)
				if !slices.Equal(slices.Sorted(slices.Values(got)), want) {
					return fmt.Errorf("at position %d, facing %s, the radius is %d: expected %v, got %v",
						i, []string{"backwards", "forwards"}[side], radius, want, got)
				}
			}
		}
		return nil
	})
}
