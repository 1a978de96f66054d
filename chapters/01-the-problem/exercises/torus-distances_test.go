package exercises

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

type torus struct {
	side   float64
	points []tsp.Point
}

func (c torus) String() string {
	return fmt.Sprintf("the points %v on a torus of side %v", c.points, c.side)
}

func tori(yield func(torus) bool) {
	random := rand.New(rand.NewPCG(1, 1))
	for n := 1; n <= 8; n++ {
		for _, side := range []int{1, 2, 5, 10, 11, 100, 1000, 99999} {
			c := torus{float64(side), make([]tsp.Point, n)}
			for i := range c.points {
				c.points[i] = tsp.Point{X: float64(random.IntN(side)), Y: float64(random.IntN(side))}
			}
			if !yield(c) {
				return
			}
		}
	}
}

func TestTorusDistances(t *testing.T) {
	exercisetest.Judge(t, "torus-distances", tori, func(c torus) error {
		p, err := Torus(slices.Clone(c.points), c.side)
		if err != nil {
			return fmt.Errorf("expected a problem, got the error: %w", err)
		} else if p == nil {
			return fmt.Errorf("expected a problem of %d cities, got nil", len(c.points))
		} else if p.Size() != len(c.points) {
			return fmt.Errorf("expected %d cities, got %d", len(c.points), p.Size())
		}
		for a, from := range c.points {
			for b, to := range c.points {
				// Tile the plane with the square, and take the nearest copy of b.
				want := tsp.Length(2 * c.side)
				for tile := range 9 {
					x, y := to.X+float64(tile%3-1)*c.side, to.Y+float64(tile/3-1)*c.side
					want = min(want, tsptest.Plane(from.X, from.Y, x, y).Dist(0, 1))
				}
				if got := p.Dist(tsp.City(a), tsp.City(b)); got != want {
					return fmt.Errorf("from city %d to city %d: expected %d, got %d", a, b, want, got)
				}
			}
		}
		return nil
	})
}
