package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestPairsOfR2(t *testing.T) {
	exercisetest.Judge(t, "pair-functions-of-r2", tsptest.Cases(14), func(c tsptest.Case) error {
		n := len(c.Start)
		dist := func(a, b int) tsp.Length { return c.Problem.Dist(c.Start[a%n], c.Start[b%n]) }
		term := func(a, b, step int) tsp.Length { return dist(a, a+step) - dist(a, b+step) }
		for at := range tsp.Selections(n) {
			i, j, k := int(at[0]), int(at[1]), int(at[2])
			want := [3]tsp.Length{term(i, j-1, +1), term(j+1, k+2, -1), term(k, i, +1)}
			given := slices.Clone(c.Start)
			if got := PairsOfR2(c.Problem, given, at); got != want {
				return fmt.Errorf("selection %v: expected %v, got %v", at, want, got)
			} else if !slices.Equal(given, c.Start) {
				return fmt.Errorf("selection %v: the tour has become %v; leave it as it is", at, given)
			}
		}
		return nil
	})
}
