package tspio

import (
	"fmt"
	"math"
	"slices"

	"github.com/shortertours/shortertours/tsp"
)

// setMatrix makes the instance's problem from distances that need not be whole.
// It asks for them with a < b.
func (in *Instance) setMatrix(n int, dist func(a, b int) float64) error {
	scale, err := matrixScale(n, dist)
	if err != nil {
		return err
	}
	if in.scale, in.exact = scale, allWhole(n, dist, scale); scale != 1 || !in.exact {
		in.dist = func(a, b tsp.City) float64 {
			if a == b {
				return 0
			}
			return dist(int(a), int(b))
		}
	}
	in.Problem, err = tsp.FromDistances(n, func(a, b tsp.City) tsp.Length {
		return tsp.Length(math.Round(dist(int(a), int(b)) * scale))
	})
	return err
}

// matrixScale returns the least power of ten that makes every distance whole. If
// that would overflow it returns the greatest that fits, provided that a typical
// short edge keeps three digits.
func matrixScale(n int, dist func(a, b int) float64) (float64, error) {
	largest, nearest := 0.0, make([]float64, n)
	for b := range n {
		for a := range b {
			d := dist(a, b)
			largest = max(largest, d)
			for _, c := range [2]int{a, b} {
				if d > 0 && (nearest[c] == 0 || d < nearest[c]) {
					nearest[c] = d
				}
			}
		}
	}
	if largest == 0 {
		return 1, nil
	}
	most := min(int(math.Floor(math.Log10(ceiling(n))-math.Log10(largest))), 300)
	for power := min(0, most); power <= most; power++ {
		if allWhole(n, dist, math.Pow10(power)) {
			return math.Pow10(power), nil
		}
	}
	nearest = slices.DeleteFunc(nearest, func(d float64) bool { return d == 0 })
	slices.Sort(nearest)
	if typical := nearest[len(nearest)/2]; typical*math.Pow10(most) < 100 {
		return 0, fmt.Errorf("distances as great as %g and as small as %g cannot be added up safely; lower the greatest", largest, typical)
	}
	return math.Pow10(most), nil
}

func allWhole(n int, dist func(a, b int) float64, scale float64) bool {
	for b := range n {
		for a := range b {
			if d := dist(a, b) * scale; math.Abs(d-math.Round(d)) > d*4e-16 {
				return false
			}
		}
	}
	return true
}
