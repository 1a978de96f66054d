package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestThreeGains(t *testing.T) {
	exercisetest.Judge(t, "three-gains", tsptest.Cases(12), func(c tsptest.Case) error {
		for _, cuts := range cutsApart(len(c.Start)) {
			i, j, given := cuts[0], cuts[1], slices.Clone(c.Start)
			got, want := ThreeGains(c.Problem, given, i, j), measuredGains(c, i, j)
			if !slices.Equal(given, c.Start) {
				return fmt.Errorf("cuts %d and %d: expected the tour to stay as it was, but it has become %v", i, j, given)
			} else if got != want {
				return fmt.Errorf("cuts %d and %d: expected the gains %v, got %v", i, j, want, got)
			}
		}
		return nil
	})
}
