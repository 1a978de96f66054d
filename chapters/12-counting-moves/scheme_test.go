package counting_test

import (
	"context"
	"math/bits"
	"testing"

	"github.com/shortertours/shortertours/tools/booktest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestTangled(t *testing.T) { booktest.Tangled(t) }

func TestBruteForce(t *testing.T) {
	tsptest.CheckMethod(t, tsp.PureThreeOptBrute, tsptest.Steepest(tsptest.PureThreeOptMoves))
}

func TestTheoremOneAgreesWithEnumeration(t *testing.T) {
	for n := 1; n <= 16; n++ {
		var counts [17]float64
		for edges := range uint(1) << n {
			if next := edges>>1 | edges&1<<(n-1); edges&next == 0 {
				counts[bits.OnesCount(edges)]++
			}
		}
		for k := 2; k <= 5; k++ {
			if got := tsp.CountSelections(n, k); got != counts[k] {
				t.Errorf("n = %d, K = %d: the formula gives %v, enumeration %v", n, k, got, counts[k])
			}
		}
		walked := 0.0
		for range tsp.Selections(n) {
			walked++
		}
		if walked != counts[3] {
			t.Errorf("n = %d: Selections yields %v, want %v", n, walked, counts[3])
		}
	}
}

func TestMalformedSchemesAreRefused(t *testing.T) {
	ijk := []tsp.Spot{tsp.I, tsp.J, tsp.K}
	for _, scheme := range []tsp.Scheme{
		{},
		{Cuts: ijk, Order: []int{2}},
		{Cuts: ijk, Order: []int{2, -2}},
		{Cuts: ijk, Order: []int{2, 4}},
		{Cuts: []tsp.Spot{tsp.J, tsp.I, tsp.K}, Order: []int{3, 2}},
		{Cuts: []tsp.Spot{tsp.I + 2, tsp.J, tsp.K}, Order: []int{3, 2}},
		{Cuts: []tsp.Spot{tsp.I - 1, tsp.J, tsp.K + 1}, Order: []int{3, 2}},
		{Cuts: []tsp.Spot{tsp.I, tsp.J, 99}, Order: []int{3, 2}},
	} {
		if _, err := tsp.Improve(context.Background(), tsp.Uniform(9, 1), tsp.Identity(9), tsp.BruteForce(scheme), tsp.Options{}); err == nil {
			t.Errorf("%v was accepted", scheme)
		}
	}
}
