package tours_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/booktest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestTangled(t *testing.T) { booktest.Tangled(t) }

func TestStepsAgreeWithWalking(t *testing.T) {
	for n := 1; n <= 6; n++ {
		tour := tsp.Identity(n)
		for i := range tsp.Pos(n) {
			ahead, behind := i, i
			for k := range 3 * n {
				if int(ahead) != (int(i)+k)%n || tour.Step(i, k) != ahead || tour.Step(i, -k) != behind || tour.Steps(i, ahead) != k%n {
					t.Fatalf("n = %d: %d steps from %d go wrong", n, k, i)
				}
				ahead, behind = tour.Next(ahead), tour.Prev(behind)
			}
		}
	}
}

func TestEverySpellingIsTheSameTour(t *testing.T) {
	for c := range tsptest.Cases(20) {
		p, want := c.Problem, tsptest.Length(c.Problem, c.Start)
		for i := range c.Start {
			turned := slices.Concat(c.Start[i:], c.Start[:i])
			for _, u := range []tsp.Tour{turned, tsptest.Reversed(turned)} {
				var sum tsp.Length
				for _, e := range u.Edges() {
					sum += p.Dist(e.A, e.B)
				}
				if p.Check(u) != nil || p.TourLength(u) != want || sum != want || !slices.Equal(u.Canonical(), c.Start.Canonical()) {
					t.Fatalf("%v differs from its spelling %v", c, u)
				}
			}
		}
	}
}

func TestSixCitiesHaveSixtyTours(t *testing.T) {
	all, drawn := map[string]bool{}, map[string]bool{}
	for order := range tsptest.Orders(6) {
		all[fmt.Sprint(order.Canonical())] = true
	}
	for seed := range uint64(1000) {
		drawn[fmt.Sprint(tsp.RandomTour(6, seed).Canonical())] = true
	}
	if len(all) != 60 || len(drawn) != 60 {
		t.Errorf("there are %d canonical forms, and RandomTour reaches %d", len(all), len(drawn))
	}
}

func TestCheckNamesTheCity(t *testing.T) {
	p := tsp.Uniform(3, 1)
	for want, err := range map[string]error{
		"the tour misses city 0":            p.Check(nil),
		"there is no city 3":                p.Check(tsp.Tour{0, 1, 2, 3}),
		"there is no city -1":               p.Check(tsp.Tour{-1, 1, 2}),
		"the tour visits city 1 twice":      p.Check(tsp.Tour{1, 1, 2}),
		"the problem is nil":                (*tsp.Problem)(nil).Check(nil),
		"a problem needs at least one city": tsp.Uniform(0, 1).Check(nil),
	} {
		if fmt.Sprint(err) != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
