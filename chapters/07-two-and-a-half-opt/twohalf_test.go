package twohalf_test

import (
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/booktest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestTangled(t *testing.T) { booktest.Tangled(t) }

func TestTwoHalfOpt(t *testing.T) {
	tsptest.CheckMethod(t, tsp.TwoHalfOpt, tsptest.Exactly(tsptest.TwoOptMoves, tsptest.SegmentShifts(1)))
}

func TestAllThreeMovesAreTried(t *testing.T) {
	for _, want := range []tsp.Tour{{0, 1, 6, 5, 4, 3, 2, 7}, {0, 1, 3, 4, 5, 6, 2, 7}, {0, 1, 6, 2, 3, 4, 5, 7}} {
		// The old edges cost 1 unless the wanted tour has them; its own cost 0.
		p := tsptest.Must(tsp.FromDistances(8, func(a, b tsp.City) tsp.Length {
			switch e := (tsp.Edge{A: a, B: b}); {
			case slices.Contains(want.Edges(), e):
				return 0
			case slices.Contains(tsp.Identity(8).Edges(), e):
				return 1
			}
			return 100
		}))
		r := tsptest.Run(p, tsp.Identity(8), func(s *tsp.Search) { s.TryTwoHalfOpt(1, 6) })
		if !slices.Equal(r.Tour.Canonical(), want.Canonical()) {
			t.Errorf("got %v, want %v", r.Tour, want)
		}
	}
}

func TestSharingChangesNothing(t *testing.T) {
	for c := range tsptest.Cases(40) {
		if len(c.Start) < 3 {
			continue
		}
		shared, plain := tsptest.Run(c.Problem, c.Start, tsp.TwoHalfOpt), tsptest.Run(c.Problem, c.Start, plainly)
		if !slices.Equal(shared.Tour, plain.Tour) || shared.Tried != plain.Tried {
			t.Fatalf("got %v and %v on %v", shared, plain, c)
		}
	}
}
