package million_test

import (
	"context"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/booktest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestTangled(t *testing.T) { booktest.Tangled(t) }

// problems yields the usual cases, and every awkward map in every metric that
// ranks cities as the straight line does.
func problems(yield func(*tsp.Problem) bool) {
	for c := range tsptest.Cases(60) {
		if !yield(c.Problem) {
			return
		}
	}
	for _, kind := range awkward {
		points := kind.problem(150).Points()
		for m := tsp.Euclidean; m <= tsp.GreatCircle; m++ {
			if m != tsp.Manhattan && m != tsp.Maximum && (m >= tsp.GEO) == (kind.metric >= tsp.GEO) && !yield(tsptest.Must(tsp.FromPoints(points, m))) {
				return
			}
		}
	}
}

func TestCandidatesStartWithTheNearest(t *testing.T) {
	for p := range problems {
		for _, k := range []int{0, 1, 8} {
			exact := tsp.NewNeighborLists(p, max(k, 1))
			for a, list := range tsp.Candidates(p, k) {
				for m, want := range exact.Of(tsp.City(a)) {
					if list[m].Dist != want.Dist || list[m].Dist != p.Dist(tsp.City(a), list[m].City) ||
						list[m].City == tsp.City(a) || slices.Contains(list[m+1:], list[m]) {
						t.Fatalf("metric %d, %d cities: city %d has %v, want %v", p.Metric(), p.Size(), a, list, exact.Of(tsp.City(a)))
					}
				}
			}
		}
	}
}

func TestCandidatesSurroundEachCity(t *testing.T) {
	p := tsp.Clustered(300, 1)
	points := p.Points()
	for a, list := range tsp.Candidates(p, 3) {
		for turns := range 4 {
			inside := func(c tsp.City) bool {
				dx, dy := points[c].X-points[a].X, points[c].Y-points[a].Y
				for range turns {
					dx, dy = dy, -dx
				}
				return dx > 0 && dy >= 0
			}
			first := slices.IndexFunc(list, func(n tsp.Neighbor) bool { return inside(n.City) })
			for c := range tsp.City(p.Size()) {
				if inside(c) && (first < 0 || p.Dist(tsp.City(a), c) < list[first].Dist) {
					t.Fatalf("city %d lacks %d in quadrant %d: %v", a, c, turns, list)
				}
			}
		}
	}
}

func TestGreedyGivesATourEvenWithNoTime(t *testing.T) {
	stopped, stop := context.WithCancel(context.Background())
	stop()
	for p := range problems {
		for _, ctx := range []context.Context{stopped, context.Background(), stopped} {
			if err := p.Check(tsp.Greedy(ctx, p)); err != nil {
				t.Fatal(err)
			}
		}
	}
	p := tsp.Uniform(2000, 1)
	if err := p.Check(tsp.NearestNeighborFast(stopped, p, 7)); err != nil {
		t.Error(err)
	}
	if tsp.Greedy(stopped, nil) != nil || tsp.Candidates(nil, 0) != nil || tsp.KDBoxes(tsp.RandomMatrix(5, 1), 0) != nil {
		t.Error("got something from nothing")
	}
}

// With six cities or fewer, every edge is a candidate, so Greedy is exactly greedy.
func TestGreedyTakesTheShortestEdgesFirst(t *testing.T) {
	for seed := range uint64(200) {
		p := tsp.RandomMatrix(6, seed)
		lengths := func(t tsp.Tour) (d []tsp.Length) {
			for _, e := range t.Edges() {
				d = append(d, p.Dist(e.A, e.B))
			}
			return slices.Sorted(slices.Values(d))
		}
		got := lengths(tsp.Greedy(context.Background(), p))
		for other := range tsptest.Orders(6) {
			if slices.Compare(lengths(other), got) < 0 {
				t.Fatalf("seed %d: took %v, but %v was there", seed, got, lengths(other))
			}
		}
	}
}

func TestTheFastWalkGoesToTheNearestCityLeft(t *testing.T) {
	for _, kind := range awkward {
		p := kind.problem(1100)
		tour := tsp.NearestNeighborFast(context.Background(), p, 5)
		if err := p.Check(tour); err != nil || tour[0] != 5 {
			t.Fatalf("%s: %v", kind.name, err)
		}
		for i := 1; i < len(tour); i++ {
			for _, other := range tour[i+1:] {
				if p.Dist(tour[i-1], other) < p.Dist(tour[i-1], tour[i]) {
					t.Fatalf("%s: step %d passes city %d by", kind.name, i, other)
				}
			}
		}
	}
}

func TestBoxesHoldTheirCities(t *testing.T) {
	p := tsp.Clustered(400, 1)
	boxes := tsp.KDBoxes(p, 3)
	for _, q := range p.Points() {
		if len(boxes) != 8 || !slices.ContainsFunc(boxes, func(b [2]tsp.Point) bool {
			return b[0].X <= q.X && q.X <= b[1].X && b[0].Y <= q.Y && q.Y <= b[1].Y
		}) {
			t.Fatalf("%v is in none of %v", q, boxes)
		}
	}
}
