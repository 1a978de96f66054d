package sequential_test

import (
	"testing"

	"github.com/shortertours/shortertours/tools/booktest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestTangled(t *testing.T) { booktest.Tangled(t) }

func TestSequentialSearch(t *testing.T) {
	tsptest.CheckMethod(t, tsp.PureThreeOptSequential, tsptest.Steepest(tsptest.PureThreeOptMoves))
	tsptest.CheckMethod(t, tsp.ThreeOptSequential, tsptest.Steepest(tsptest.ThreeOptMoves))
}

func TestItAgreesWithTheSlowerSearches(t *testing.T) {
	for c := range tsptest.Cases(40) {
		if err := tsptest.Agree(c, tsp.PureThreeOptSequential, tsp.PureThreeOptBrute); err != nil {
			t.Fatalf("%v\non %v", err, c)
		}
		if err := tsptest.Agree(c, tsp.ThreeOptSequential, tsp.ThreeOptBest); err != nil {
			t.Fatalf("%v\non %v", err, c)
		}
	}
}

// With more cities than the longest list holds, long edges make it sift.
func TestCirclesPastTheEndOfTheLists(t *testing.T) {
	for _, p := range []*tsp.Problem{tsp.Uniform(400, 1), tsp.Clustered(400, 1), tsp.RandomMatrix(400, 1)} {
		c := tsptest.Case{Problem: p, Start: tsp.NearestNeighbor(p, 0)}
		if err := tsptest.Agree(c, tsp.PureThreeOptSequential, tsp.PureThreeOptHeap); err != nil {
			t.Fatal(err)
		}
	}
}
