package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestMetricClosure(t *testing.T) {
	exercisetest.Judge(t, "metric-closure", tsptest.Cases(20), func(c tsptest.Case) error {
		p, n := c.Problem, tsp.City(c.Problem.Size())
		q, err := MetricClosure(p)
		if err != nil {
			return fmt.Errorf("expected a problem, got the error: %w", err)
		} else if q == nil {
			return fmt.Errorf("expected a problem of %d cities, got nil", n)
		} else if q.Size() != p.Size() {
			return fmt.Errorf("expected %d cities, got %d", n, q.Size())
		}
		for a := range n {
			// Follow every route from a that is the shortest yet to its end.
			want, routes := make([]tsp.Length, n), make([][]tsp.City, n)
			routes[a] = []tsp.City{a}
			for queue := []tsp.City{a}; len(queue) > 0; queue = queue[1:] {
				for b := range n {
					if d := want[queue[0]] + p.Dist(queue[0], b); routes[b] == nil || d < want[b] {
						want[b], routes[b] = d, append(slices.Clone(routes[queue[0]]), b)
						queue = append(queue, b)
					}
				}
			}
			for b := range n {
				if got := q.Dist(a, b); got != want[b] {
					return fmt.Errorf("from city %d to city %d: expected %d, by the route %v, got %d", a, b, want[b], routes[b], got)
				}
			}
		}
		return nil
	})
}
