package nearest_test

import (
	"testing"

	"github.com/shortertours/shortertours/tools/booktest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestTangled(t *testing.T) { booktest.Tangled(t) }

func TestEachStepGoesToTheNearestCityLeft(t *testing.T) {
	for c := range tsptest.Cases(30) {
		p := c.Problem
		for start := range tsp.City(p.Size()) {
			tour := tsp.NearestNeighbor(p, start)
			if err := p.Check(tour); err != nil || tour[0] != start {
				t.Fatalf("from %d: got %v, %v on %v", start, tour, err, c)
			}
			for i := 1; i < len(tour); i++ {
				for _, other := range tour[i+1:] {
					taken, d := p.Dist(tour[i-1], tour[i]), p.Dist(tour[i-1], other)
					if d < taken || d == taken && other < tour[i] {
						t.Fatalf("step %d of %v should go to %d on %v", i, tour, other, c)
					}
				}
			}
		}
	}
}

func TestAStartThatIsNoCityGivesNoTour(t *testing.T) {
	p := tsp.Uniform(5, 1)
	if tsp.NearestNeighbor(p, -1) != nil || tsp.NearestNeighbor(p, 5) != nil || tsp.NearestNeighbor(nil, 0) != nil {
		t.Error("got a tour")
	}
}

func TestTheSevenCitiesDefeatTheWalk(t *testing.T) {
	if seven.TourLength(tsp.NearestNeighbor(seven, 0)) <= seven.TourLength(tsptest.Optimum(seven)) {
		t.Error("the walk is optimal, which the text denies")
	}
}
