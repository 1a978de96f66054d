package shift_test

import (
	"testing"

	"github.com/shortertours/shortertours/tools/booktest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestTangled(t *testing.T) { booktest.Tangled(t) }

func TestNodeSwap(t *testing.T) {
	tsptest.CheckMethod(t, tsp.NodeSwap, tsptest.Exactly(tsptest.NodeSwaps))
}

func TestNodeShift(t *testing.T) {
	tsptest.CheckMethod(t, tsp.NodeShift, tsptest.Exactly(tsptest.SegmentShifts(1)))
}

func TestSwappingAmongThreeCitiesGainsNothing(t *testing.T) {
	corners := []float64{0, 0, 300, 0, 0, 400}
	for n := 1; n <= 3; n++ {
		r := tsptest.RunWith(tsptest.Plane(corners[:2*n]...), tsp.Identity(n), tsp.Options{MaxMoves: 10}, tsp.NodeSwap)
		if r.Moves != 0 {
			t.Errorf("made %d moves among %d cities", r.Moves, n)
		}
	}
}

func TestTheOpeningTourNeedsAShift(t *testing.T) {
	if tsptest.Run(stray, tsp.Identity(8), tsp.TwoOptFirst).Moves != 0 || tsptest.Run(stray, tsp.Identity(8), tsp.NodeShift).Moves != 1 {
		t.Error("the figure does not show what its caption says")
	}
}
