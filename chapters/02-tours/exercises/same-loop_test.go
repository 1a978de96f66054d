package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

// loopPairs yields tours with others that are the same, close or unrelated.
func loopPairs(yield func([2]tsp.Tour) bool) {
	for n := 1; n <= 12; n++ {
		t := tsp.RandomTour(n, uint64(n))
		for i := range n {
			for j := i; j < n; j++ {
				turned, swapped := slices.Concat(t[j:], t[:j]), slices.Concat(t[i:], t[:i])
				slices.Reverse(turned[i:])
				swapped[i], swapped[j] = swapped[j], swapped[i]
				for _, u := range []tsp.Tour{turned, swapped, tsp.RandomTour(n, uint64(i*n+j))} {
					if !yield([2]tsp.Tour{t, u}) {
						return
					}
				}
			}
		}
	}
}

func TestSameLoop(t *testing.T) {
	cases := func(yield func([2]tsp.Tour) bool) {
		// The last few are too large for a copy to hide on the stack.
		big := tsp.RandomTour(40, 1)
		all := slices.Collect(loopPairs)
		for _, u := range []tsp.Tour{slices.Concat(big[7:], big[:7]), tsptest.Reversed(big), tsp.RandomTour(40, 2)} {
			all = append(all, [2]tsp.Tour{big, u})
		}
		slices.Values(all)(yield)
	}
	exercisetest.Judge(t, "same-loop", cases, func(pair [2]tsp.Tour) error {
		t, u := slices.Clone(pair[0]), slices.Clone(pair[1])
		want := slices.Equal(t.Canonical(), u.Canonical())
		if got := SameLoop(t, u); !slices.Equal(t, pair[0]) || !slices.Equal(u, pair[1]) {
			return fmt.Errorf("the tours have become %v and %v; leave them as they are", t, u)
		} else if got != want {
			return fmt.Errorf("expected %v, got %v", want, got)
		}
		if len(t) > 12 {
			if got := testing.AllocsPerRun(200, func() { SameLoop(t, u) }); got > 0 {
				return fmt.Errorf("expected no allocations, got %v in each call", got)
			}
		}
		return nil
	})
}
