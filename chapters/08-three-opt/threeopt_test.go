package threeopt_test

import (
	"fmt"
	"testing"

	"github.com/shortertours/shortertours/tools/booktest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestTangled(t *testing.T) { booktest.Tangled(t) }

func TestFirstImprovement(t *testing.T) {
	claim := tsptest.Exactly(tsptest.ThreeOptMoves)
	claim.Cities = 18
	tsptest.CheckMethod(t, tsp.ThreeOptFirst, claim)
}

func TestBestImprovement(t *testing.T) {
	tsptest.CheckMethod(t, tsp.ThreeOptBest, tsptest.Steepest(tsptest.ThreeOptMoves))
}

func TestEveryReconnectionGainsWhatItSays(t *testing.T) {
	for n := tsp.Pos(3); n <= 9; n++ {
		p, start := tsp.RandomMatrix(int(n), 1), tsp.RandomTour(int(n), 1)
		for cuts := range n * n * n {
			i, j, k := cuts%n, cuts/n%n, cuts/n/n
			if start.Between(i, j, k) != (i < j && j < k || j < k && k < i || k < i && i < j) {
				t.Fatalf("Between(%d, %d, %d) is wrong", i, j, k)
			}
			for r := tsp.Reconnection(0); r < 8 && start.Between(i, j, k); r++ {
				got := tsptest.Run(p, start, func(s *tsp.Search) { s.MakeThreeOpt(i, j, k, r, s.ThreeOptGain(i, j, k, r)) })
				if got.Length != tsptest.Length(p, got.Tour) {
					t.Fatalf("%v at %d, %d, %d of %d cities has the wrong gain", r, i, j, k, n)
				}
			}
		}
	}
}

func TestTheEightAreDifferent(t *testing.T) {
	tours := map[string]bool{}
	for r := range tsp.Reconnection(8) {
		tours[fmt.Sprint(reconnect(tsp.Identity(9), 1, 4, 7, r).Canonical())] = true
	}
	if len(tours) != 8 {
		t.Errorf("got %v", tours)
	}
}
