package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestTwoEndedWalk(t *testing.T) {
	exercisetest.Judge(t, "two-ended-walk", tsptest.Cases(20), func(c tsptest.Case) error {
		p, n, start := c.Problem, len(c.Start), c.Start[0]
		got := TwoEndedWalk(p, start)
		if err := p.Check(got); err != nil {
			return fmt.Errorf("from city %d: expected a tour, got %v: %w", start, got, err)
		}
		// Any path of the walk is a segment u[i:j+1] of the loop, written
		// twice over, around the start. Find those that some way of
		// breaking ties can reach.
		home := slices.Index(got, start)
		u := slices.Concat(got[home:], got[:home], got[home:], got[:home])
		firsts := []int{n}
		for size := 1; size < n; size++ {
			var grown []int
			var stuck error
			for _, i := range firsts {
				j := i + size - 1
				from, to := u[i], u[i-1]
				for _, b := range got {
					for _, a := range []tsp.City{u[i], u[j]} {
						if !slices.Contains(u[i:j+1], b) && p.Dist(a, b) < p.Dist(from, to) {
							from, to = a, b
						}
					}
				}
				if p.Dist(u[i], u[i-1]) == p.Dist(from, to) {
					grown = append(grown, i-1)
				}
				if p.Dist(u[j], u[j+1]) == p.Dist(from, to) {
					grown = append(grown, i)
				}
				stuck = fmt.Errorf("from city %d: expected the path %v to grow by an edge of length %d, such as %d–%d; got %v",
					start, u[i:j+1], p.Dist(from, to), from, to, got)
			}
			if grown == nil {
				return stuck
			}
			slices.Sort(grown)
			firsts = slices.Compact(grown)
		}
		return nil
	})
}
