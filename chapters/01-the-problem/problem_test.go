package problem_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/shortertours/shortertours/tools/booktest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestTangled(t *testing.T) { booktest.Tangled(t) }

func TestKnownDistances(t *testing.T) {
	for _, c := range []struct {
		metric tsp.Metric
		a, b   tsp.Point
		want   tsp.Length
	}{
		{tsp.Euclidean, tsp.Point{}, tsp.Point{X: 3, Y: 4}, 5},
		{tsp.Euclidean, tsp.Point{}, tsp.Point{X: 2.5}, 3}, // a half rounds up, not to even
		{tsp.Euclidean, tsp.Point{}, tsp.Point{X: 2, Y: 3, Z: -6}, 7},
		{tsp.Ceiling, tsp.Point{}, tsp.Point{X: 1, Y: 1}, 2},
		{tsp.Ceiling, tsp.Point{}, tsp.Point{X: 3, Y: 4}, 5},
		{tsp.Manhattan, tsp.Point{}, tsp.Point{X: 1.4, Y: -1.4, Z: 1}, 4},
		{tsp.Maximum, tsp.Point{}, tsp.Point{X: 1.4, Y: -2.6, Z: 1}, 3},
		{tsp.ATT, tsp.Point{}, tsp.Point{X: 30, Y: 10}, 10},
		{tsp.ATT, tsp.Point{}, tsp.Point{X: 30, Y: 11}, 11},
		{tsp.GEO, tsp.Point{Y: -0.30}, tsp.Point{Y: 0.30}, 112},    // one degree
		{tsp.GEO, tsp.Point{X: 5, Y: 5}, tsp.Point{X: 5, Y: 5}, 1}, // TSPLIB adds 1
		{tsp.GEOM, tsp.Point{}, tsp.Point{X: 90}, 10019149},
		{tsp.GreatCircle, tsp.Point{X: 179.5}, tsp.Point{X: -179.5}, 111195080},
		{tsp.GreatCircle, tsp.Point{Y: 90}, tsp.Point{Y: -90}, 20015114442},
	} {
		p := tsptest.Must(tsp.FromPoints([]tsp.Point{c.a, c.b}, c.metric))
		if got := p.Dist(0, 1); got != c.want || p.Metric() != c.metric {
			t.Errorf("metric %d from %v to %v: got %d, want %d", c.metric, c.a, c.b, got, c.want)
		}
	}
}

func TestComputedDistancesEqualStoredOnes(t *testing.T) {
	points := tsp.Uniform(600, 1).Points()
	for i := range points {
		points[i] = tsp.Point{X: points[i].X / 300, Y: points[i].Y / 300}
	}
	for m := tsp.Euclidean; m <= tsp.GreatCircle; m++ {
		computed, stored := tsptest.Must(tsp.FromPoints(points, m)), tsptest.Must(tsp.FromPoints(points[:40], m))
		for a := range tsp.City(40) {
			for b := range tsp.City(40) {
				if d := computed.Dist(a, b); d != stored.Dist(a, b) || d != computed.Dist(b, a) || a == b && d != 0 {
					t.Fatalf("metric %d, cities %d and %d: computed %d, stored %d", m, a, b, d, stored.Dist(a, b))
				}
			}
		}
	}
}

func TestBadProblemsAreRefused(t *testing.T) {
	cause := func(_ *tsp.Problem, err error) error { return err }
	for want, err := range map[string]error{
		"at least one city": cause(tsp.FromPoints(nil, tsp.Euclidean)),
		"one city":          cause(tsp.FromMatrix(nil)),
		"no metric 99":      cause(tsp.FromPoints([]tsp.Point{{}}, 99)),
		"NaN":               cause(tsp.FromPoints([]tsp.Point{{Y: math.NaN()}}, tsp.Euclidean)),
		"city 1 is at":      cause(tsp.FromPoints([]tsp.Point{{}, {X: 1e18}}, tsp.Euclidean)),
		"row 1 has 1":       cause(tsp.FromMatrix([][]tsp.Length{{0, 1}, {1}})),
		"-1 apart":          cause(tsp.FromMatrix([][]tsp.Length{{0, -1}, {-1, 0}})),
		"the range is":      cause(tsp.FromMatrix([][]tsp.Length{{0, 1 << 60}, {1 << 60, 0}})),
		"too many":          cause(tsp.FromDistances(tsp.MaxStored+1, nil)),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestAProblemKeepsItsOwnPoints(t *testing.T) {
	points := tsp.Uniform(600, 1).Points()
	p := tsptest.Must(tsp.FromPoints(points, tsp.Euclidean))
	want := p.Dist(0, 1)
	points[0].X += 1e6
	p.Points()[1].X -= 1e6
	if got := p.Dist(0, 1); got != want {
		t.Errorf("the distance changed from %d to %d", want, got)
	}
}

func TestGeneratorsFollowTheirSeeds(t *testing.T) {
	row := func(p *tsp.Problem) (d []tsp.Length) {
		for c := range tsp.City(p.Size()) {
			d = append(d, p.Dist(0, c))
		}
		return d
	}
	for i, generate := range []func(int, uint64) *tsp.Problem{tsp.Uniform, tsp.Clustered, tsp.RandomMatrix} {
		if !slices.Equal(row(generate(20, 1)), row(generate(20, 1))) || slices.Equal(row(generate(20, 1)), row(generate(20, 2))) {
			t.Errorf("generator %d does not follow its seed", i)
		}
		for n := -1; n <= 3; n++ {
			if got := generate(n, 1).Size(); got != max(n, 0) {
				t.Errorf("generator %d made %d cities for n = %d", i, got, n)
			}
		}
	}
}
