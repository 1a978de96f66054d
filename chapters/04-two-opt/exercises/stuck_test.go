package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestStuck(t *testing.T) {
	exercisetest.Judge(t, "stuck", slices.Values([]string{"the matrix that Stuck returns"}), func(string) error {
		p, err := tsp.FromMatrix(Stuck())
		if err != nil {
			return err
		} else if p.Size() > 8 {
			return fmt.Errorf("it has %d cities, and may have at most 8", p.Size())
		}
		tour := tsp.Identity(p.Size())
		if better, gain := tsptest.BestNeighbor(p, tour, tsptest.TwoOptMoves); gain > 0 {
			return fmt.Errorf("2-opt is not stuck: one move gives %v, which is shorter by %d", better, gain)
		}
		if best := tsptest.Optimum(p); p.TourLength(tour) <= 10*p.TourLength(best) {
			return fmt.Errorf("%v has length %d, and the shortest tour, %v, has %d; that is not more than ten times",
				tour, p.TourLength(tour), best, p.TourLength(best))
		}
		return nil
	})
}
