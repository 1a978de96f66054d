package twoopt_test

import (
	"context"
	"slices"
	"testing"
	"time"

	"github.com/shortertours/shortertours/tools/booktest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestTangled(t *testing.T) { booktest.Tangled(t) }

var twoOpt = []tsptest.Neighborhood{tsptest.TwoOptMoves}

func TestFirstImprovement(t *testing.T) {
	tsptest.CheckMethod(t, tsp.TwoOptFirst, tsptest.Exactly(twoOpt...))
}

func TestBestImprovement(t *testing.T) {
	tsptest.CheckMethod(t, tsp.TwoOptBest, tsptest.Claim{Exhausts: twoOpt, Steepest: true})
}

// Reversing the complement would give the same loop, but other positions.
func TestReverseTurnsExactlyItsOwnSegment(t *testing.T) {
	for n := 1; n <= 8; n++ {
		for i := range n {
			for size := 1; size <= n; size++ {
				got, want := tsp.Identity(n), tsp.Identity(n)
				got.Reverse(tsp.Pos(i), tsp.Pos((i+size-1)%n))
				for k := range size {
					want[(i+k)%n] = tsp.City((i + size - 1 - k) % n)
				}
				if !slices.Equal(got, want) {
					t.Fatalf("%d cities from position %d: got %v, want %v", size, i, got, want)
				}
			}
		}
	}
}

func TestAMoveOfManyReversalsReportsItsNetChange(t *testing.T) {
	shuffle := func(s *tsp.Search) {
		for seed := range uint64(20) {
			if s.Stopped() {
				return
			}
			n := len(s.Tour)
			ends, trial := slices.Concat(tsp.RandomTour(n, seed), tsp.RandomTour(n, seed+50)), slices.Clone(s.Tour)
			for k := 0; k < len(ends); k += 2 {
				trial.Reverse(tsp.Pos(ends[k]), tsp.Pos(ends[k+1]))
			}
			if gain := s.Length - s.TourLength(trial); gain > 0 {
				for k := 0; k < len(ends); k += 2 {
					s.Reverse(tsp.Pos(ends[k]), tsp.Pos(ends[k+1]))
				}
				s.Tried++
				s.Made(gain)
			}
		}
	}
	tsptest.CheckMethod(t, shuffle, tsptest.Claim{Cities: 9})
}

func TestALapTriesEachPairOnce(t *testing.T) {
	for n := 3; n < 12; n++ {
		p := tsp.Uniform(n, 1)
		optimum := tsptest.Run(p, tsp.Identity(n), tsp.TwoOptFirst).Tour
		for _, m := range []tsp.Method{tsp.TwoOptFirst, tsp.TwoOptBest} {
			if got := tsptest.Run(p, optimum, m).Tried; got != int64(n*(n-3)/2) {
				t.Errorf("n = %d: tried %d moves", n, got)
			}
		}
	}
}

func TestImproveRefusesBadArguments(t *testing.T) {
	p, tour, ctx := tsp.Uniform(5, 1), tsp.Identity(5), context.Background()
	cause := func(_ tsp.Result, err error) error { return err }
	for name, err := range map[string]error{
		"no problem":       cause(tsp.Improve(ctx, nil, tour, tsp.TwoOptFirst, tsp.Options{})),
		"a short tour":     cause(tsp.Improve(ctx, p, tour[1:], tsp.TwoOptFirst, tsp.Options{})),
		"no method":        cause(tsp.Improve(ctx, p, tour, nil, tsp.Options{})),
		"a gap in a chain": cause(tsp.Improve(ctx, p, tour, tsp.Chain(tsp.TwoOptFirst, nil), tsp.Options{})),
		"a negative limit": cause(tsp.Improve(ctx, p, tour, tsp.TwoOptFirst, tsp.Options{MaxMoves: -1})),
	} {
		if err == nil {
			t.Errorf("%s was accepted", name)
		}
	}
}

func TestATimeLimitEndsAnEndlessMethod(t *testing.T) {
	p, start := tsp.Uniform(50, 1), tsp.Identity(50)
	endless := func(s *tsp.Search) {
		for !s.Stopped() {
			tsp.TwoOptFirst(s)
		}
	}
	r := tsptest.RunWith(p, start, tsp.Options{TimeLimit: time.Millisecond}, endless)
	if p.Check(r.Tour) != nil || r.Length != p.TourLength(r.Tour) || !slices.Equal(start, tsp.Identity(50)) {
		t.Errorf("got %v from %v", r, start)
	}
}
