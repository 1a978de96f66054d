package oropt_test

import (
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/booktest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestTangled(t *testing.T) { booktest.Tangled(t) }

func TestOrOpt(t *testing.T) {
	tsptest.CheckMethod(t, tsp.OrOpt, tsptest.Exactly(tsptest.SegmentShifts(3)))
}

// A shift that copies with the wrong index passes for a segment of one city, and
// one that forgets to wrap passes in the middle of the array.
func TestEverySegmentArrivesWhole(t *testing.T) {
	const n = 8
	start := tsp.Identity(n)
	for i := range tsp.Pos(n) {
		for size := 1; size < n-1; size++ {
			for to := size + 1; to < n; to++ {
				u := slices.Concat(start[start.Next(i):], start[:start.Next(i)])
				want := slices.Concat(u[size:to], u[:size], u[to:])
				// Only the edges of the wanted tour are free.
				p := tsptest.Must(tsp.FromDistances(n, func(a, b tsp.City) tsp.Length {
					if slices.Contains(want.Edges(), tsp.Edge{A: a, B: b}) {
						return 0
					}
					return 1
				}))
				r := tsptest.Run(p, start, func(s *tsp.Search) { s.TrySegmentShift(i, start.Step(i, size), start.Step(i, to)) })
				if !slices.Equal(r.Tour.Canonical(), want.Canonical()) || r.Length != 0 {
					t.Fatalf("%d cities after cut %d: got %v, want %v", size, i, r.Tour, want)
				}
			}
		}
	}
}

func TestTheOpeningTourNeedsAPairMoved(t *testing.T) {
	start := tsp.Identity(pair.Size())
	if tsptest.Run(pair, start, tsp.TwoOptFirst, tsp.NodeShift).Moves != 0 || tsptest.Run(pair, start, tsp.OrOpt).Moves != 1 {
		t.Error("the figure does not show what its caption says")
	}
}
