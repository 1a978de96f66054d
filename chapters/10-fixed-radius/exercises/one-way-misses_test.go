package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestOneWayMisses(t *testing.T) {
	exercisetest.Judge(t, "one-way-misses", slices.Values([]string{"the matrix that OneWayMisses returns"}), func(string) error {
		p, err := tsp.FromMatrix(OneWayMisses())
		if err != nil {
			return err
		} else if p.Size() > 8 {
			return fmt.Errorf("it has %d cities, and may have at most 8", p.Size())
		}
		tour, n := tsp.Identity(p.Size()), tsp.City(p.Size())
		if _, gain := tsptest.BestNeighbor(p, tour, tsptest.TwoOptMoves); gain <= 0 {
			return fmt.Errorf("expected a 2-opt move that improves %v, but there is none to miss", tour)
		}
		for a := range n {
			for c := range n {
				b, d := (a+1)%n, (c+1)%n
				if gain := p.TwoOptGain(a, b, c, d); c != a && p.Dist(a, c) < p.Dist(a, b) && gain > 0 {
					return fmt.Errorf("expected no move facing forwards, but %d is in the circle of %d, and joining them gains %d", c, a, gain)
				}
			}
		}
		return nil
	})
}
