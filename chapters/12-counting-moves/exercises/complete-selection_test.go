package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
)

func TestIsComplete(t *testing.T) {
	sizes := slices.Values([]int{2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
	exercisetest.Judge(t, "complete-selection", sizes, func(n int) error {
		for set := range 1 << n {
			var cuts []tsp.Pos
			ends := map[int]bool{}
			for i := range n {
				if set>>i&1 == 1 {
					cuts = append(cuts, tsp.Pos(i))
					ends[i], ends[(i+1)%n] = true, true
				}
			}
			if len(cuts) < 2 {
				continue
			}
			given, want := slices.Clone(cuts), len(ends) == 2*len(cuts)
			if got := IsComplete(n, given); got != want {
				return fmt.Errorf("cuts %v of %d cities: expected %v, got %v", cuts, n, want, got)
			} else if !slices.Equal(given, cuts) {
				return fmt.Errorf("cuts %v have become %v; leave them as they are", cuts, given)
			}
		}
		return nil
	})
}
