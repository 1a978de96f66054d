package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestSwapBeatsShift(t *testing.T) {
	exercisetest.Judge(t, "swap-beats-shift", slices.Values([]string{"the matrix that SwapBeatsShift returns"}), func(string) error {
		p, err := tsp.FromMatrix(SwapBeatsShift())
		if err != nil {
			return fmt.Errorf("expected the distances of a problem, got the error: %w", err)
		} else if p.Size() > 10 {
			return fmt.Errorf("expected at most 10 cities, got %d", p.Size())
		}
		tour := tsp.Identity(p.Size())
		if better, gain := tsptest.BestNeighbor(p, tour, tsptest.SegmentShifts(1)); gain > 0 {
			return fmt.Errorf("expected no shift to gain, but one gives %v, which is shorter by %d", better, gain)
		}
		if _, gain := tsptest.BestNeighbor(p, tour, tsptest.NodeSwaps); gain == 0 {
			return fmt.Errorf("expected some swap to shorten %v, but none does", tour)
		}
		return nil
	})
}
