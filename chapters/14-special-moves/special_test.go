package special_test

import (
	"testing"

	"github.com/shortertours/shortertours/tools/booktest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestTangled(t *testing.T) { booktest.Tangled(t) }

func TestSpecialMoves(t *testing.T) {
	for _, m := range []tsp.Method{tsp.SpecialBrute, tsp.SpecialHeap} {
		tsptest.CheckMethod(t, m, tsptest.Steepest(tsptest.SpecialMoves))
	}
}

func TestEachSchemeAgreesWithBruteForce(t *testing.T) {
	for _, split := range tsp.SpecialSplits() {
		for c := range tsptest.Cases(27) {
			if err := tsptest.Agree(c, tsp.SmartForce(split), tsp.BruteForce(split.Scheme)); err != nil {
				t.Fatalf("%s: %v\non %v", split.Name, err, c)
			}
		}
	}
}
