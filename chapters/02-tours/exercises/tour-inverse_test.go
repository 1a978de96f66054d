package exercises

import (
	"fmt"
	"iter"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
)

// tours yields random tours of least to 30 cities, smallest first.
func tours(least int) iter.Seq[tsp.Tour] {
	return func(yield func(tsp.Tour) bool) {
		for n := least; n <= 30; n++ {
			for seed := range 5 {
				if !yield(tsp.RandomTour(n, uint64(100*n+seed))) {
					return
				}
			}
		}
	}
}

func TestTourInverse(t *testing.T) {
	exercisetest.Judge(t, "tour-inverse", tours(1), func(tour tsp.Tour) error {
		var want []tsp.Pos
		for c := range tsp.City(len(tour)) {
			want = append(want, tsp.Pos(slices.Index(tour, c)))
		}
		given := slices.Clone(tour)
		if got := Inverse(given); !slices.Equal(given, tour) {
			return fmt.Errorf("the tour that you were given has become %v; leave it as it is", given)
		} else if !slices.Equal(got, want) {
			return fmt.Errorf("expected %v, got %v", want, got)
		}
		return nil
	})
}
