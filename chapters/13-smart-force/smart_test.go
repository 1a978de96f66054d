package smart_test

import (
	"context"
	"strings"
	"testing"

	"github.com/shortertours/shortertours/tools/booktest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestTangled(t *testing.T) { booktest.Tangled(t) }

func TestSmartForce(t *testing.T) {
	tsptest.CheckMethod(t, tsp.PureThreeOptHeap, tsptest.Steepest(tsptest.PureThreeOptMoves))
}

func TestEachSchemeAgreesWithBruteForce(t *testing.T) {
	for _, split := range tsp.PureSplits() {
		for c := range tsptest.Cases(40) {
			if err := tsptest.Agree(c, tsp.SmartForce(split), tsp.BruteForce(split.Scheme)); err != nil {
				t.Fatalf("%s: %v\non %v", split.Name, err, c)
			}
		}
	}
}

func TestTheWorstCaseIsCubicAndTheUsualOneIsNot(t *testing.T) {
	for _, n := range []int{12, 20, 40, 80, 160} {
		r := tsptest.Run(worstCase(n), tsp.Identity(n), tsp.PureThreeOptHeap)
		if all := 4 * tsp.CountSelections(n, 3); r.Moves > 0 || float64(r.Tried) < all {
			t.Errorf("n = %d: made %d moves and tried %d of %v", n, r.Moves, r.Tried, all)
		}
	}
	sizes := []int{100, 200, 400, 800}
	for _, generate := range []func(int, uint64) *tsp.Problem{tsp.Uniform, tsp.RandomMatrix} {
		if e := tsptest.Exponent(sizes, tsptest.FirstMoves(tsp.PureThreeOptHeap, generate, sizes, 3).Tried); e > 2.5 {
			t.Errorf("the moves tried grow as n to the power %.2f", e)
		}
	}
}

func TestWhatCannotWorkIsRefused(t *testing.T) {
	oneIndex := tsp.PureSplits()[0]
	oneIndex.Terms[0] = tsp.P(tsp.I, tsp.I+1)
	for want, method := range map[string]tsp.Method{
		"MB of memory":          tsp.PureThreeOptHeap,
		"two different indices": tsp.SmartForce(oneIndex),
		"do not add up":         tsp.SmartForce(tsp.Split{Scheme: tsp.PureSchemes()[0]}),
		"at least two cuts":     tsp.SmartForce(tsp.Split{}),
	} {
		n := 9
		if want == "MB of memory" {
			n = tsp.MaxSmartForce + 1
		}
		_, err := tsp.Improve(context.Background(), tsp.Uniform(n, 1), tsp.Identity(n), method, tsp.Options{})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
