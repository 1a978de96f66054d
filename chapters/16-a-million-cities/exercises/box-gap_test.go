package exercises

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
)

func TestBoxGap(t *testing.T) {
	var places []tsp.Point
	for k := range 49 {
		places = append(places, tsp.Point{X: float64(k % 7), Y: float64(k / 7)})
	}
	exercisetest.Judge(t, "box-gap", slices.Values(places), func(p tsp.Point) error {
		for _, high := range []tsp.Point{{X: 2, Y: 1}, {X: 2, Y: 4}, {X: 5, Y: 4}} {
			low, want := tsp.Point{X: 2, Y: 1}, math.Inf(1)
			for _, q := range places {
				if q.X >= low.X && q.X <= high.X && q.Y >= low.Y && q.Y <= high.Y {
					want = min(want, math.Hypot(p.X-q.X, p.Y-q.Y))
				}
			}
			if got := BoxGap(p, low, high); !(math.Abs(got-want) < 1e-9) {
				return fmt.Errorf("for the box from %v to %v, expected %v, got %v", low, high, want, got)
			}
		}
		return nil
	})
}
