package exercises

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
)

func TestHikeStart(t *testing.T) {
	random := rand.New(rand.NewPCG(15, 1))
	var hikes [][]tsp.Length
	for m := range 3000 {
		terms := make([]tsp.Length, 1+m/250)
		for i := range terms {
			terms[i] = tsp.Length(random.IntN(9) - 3) // small, so that heights tie
		}
		hikes = append(hikes, terms)
	}
	exercisetest.Judge(t, "hike-start", slices.Values(hikes), func(terms []tsp.Length) error {
		k, total := len(terms), tsp.Length(0)
		for _, term := range terms {
			total += term
		}
		for g := range total {
			given := slices.Clone(terms)
			start, sum := HikeStart(given, g), tsp.Length(0)
			if !slices.Equal(given, terms) {
				return fmt.Errorf("the terms have become %v; leave them as they are", given)
			} else if start < 0 || start >= k {
				return fmt.Errorf("G = %d: expected an index from 0 to %d, got %d", g, k-1, start)
			}
			for m := 1; m <= k; m++ {
				if sum += terms[(start+m-1)%k]; tsp.Length(k)*sum <= tsp.Length(m)*g {
					return fmt.Errorf("G = %d: from your index %d, expected the first %d to add up to more than %d/%d, got %d",
						g, start, m, tsp.Length(m)*g, k, sum)
				}
			}
		}
		return nil
	})
}
