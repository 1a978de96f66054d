package exercises

import (
	"cmp"
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestMutualNeighbors(t *testing.T) {
	exercisetest.Judge(t, "mutual-neighbors", tsptest.Cases(20), func(c tsptest.Case) error {
		n := len(c.Start)
		for _, k := range []int{1, 2, 5} {
			listed := listedPairs(c.Problem, k)
			var want []tsp.Edge
			for a := range tsp.City(n) {
				for b := a + 1; int(b) < n; b++ {
					if listed[a][b] && listed[b][a] {
						want = append(want, tsp.Edge{A: a, B: b})
					}
				}
			}
			got := MutualNeighbors(n, tsp.NewNeighborLists(c.Problem, k))
			slices.SortFunc(got, func(e, f tsp.Edge) int { return cmp.Or(cmp.Compare(e.A, f.A), cmp.Compare(e.B, f.B)) })
			if !slices.Equal(got, want) {
				return fmt.Errorf("with lists of %d: expected %v, got (once sorted) %v", k, want, got)
			}
		}
		return nil
	})
}
