package exercises

import (
	"fmt"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestWorstTriangle(t *testing.T) {
	exercisetest.Judge(t, "worst-triangle", tsptest.Cases(12), func(k tsptest.Case) error {
		p, n := k.Problem, tsp.City(k.Problem.Size())
		saves := func(a, b, c tsp.City) tsp.Length { return p.Dist(a, c) - p.Dist(a, b) - p.Dist(b, c) }
		want, why := tsp.Length(0), "no detour pays"
		for i := range n * n * n {
			if a, b, c := i/n/n, i/n%n, i%n; saves(a, b, c) > want {
				want, why = saves(a, b, c), fmt.Sprintf("from %d through %d to %d", a, b, c)
			}
		}
		switch a, b, c, got := WorstTriangle(p); {
		case got != want:
			return fmt.Errorf("expected the saving %d (%s), got %d", want, why, got)
		case want == 0:
		case min(a, b, c) < 0 || max(a, b, c) >= n:
			return fmt.Errorf("expected cities from 0 to %d, got %d, %d and %d", n-1, a, b, c)
		case saves(a, b, c) != want:
			return fmt.Errorf("expected cities that save %d (%s); yours, from %d through %d to %d, save %d",
				want, why, a, b, c, saves(a, b, c))
		}
		return nil
	})
}
