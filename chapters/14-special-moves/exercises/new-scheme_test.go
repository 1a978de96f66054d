package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

// sixthMove makes the move by slicing.
func sixthMove(t tsp.Tour, at tsp.Selection) tsp.Tour {
	i, j, k := at[0], at[1], at[2]
	return slices.Concat(t[:i], t[j:j+1], tsptest.Reversed(t[j+1:k]), t[k:k+1], t[i+1:j], t[i:i+1], t[k+1:])
}

func TestNewSplit(t *testing.T) {
	exercisetest.Judge(t, "new-scheme", tsptest.Cases(16), func(c tsptest.Case) error {
		p, split, want := c.Problem, NewSplit(), c.Start
		for at := range tsp.Selections(p.Size()) {
			if u := sixthMove(c.Start, at); tsptest.Length(p, u) < tsptest.Length(p, want) {
				want = u
			}
		}
		names := []string{"BruteForce", "SmartForce"}
		for m, method := range []tsp.Method{tsp.BruteForce(split.Scheme), tsp.SmartForce(split)} {
			r, err := tsptest.Audit(c, method, tsp.Options{MaxMoves: 1}, nil)
			if err != nil {
				return fmt.Errorf("expected %s to accept your answer, got: %w", names[m], err)
			} else if r.Length != tsptest.Length(p, want) {
				return fmt.Errorf("after one move of %s, expected length %d, as in %v; got length %d, in %v",
					names[m], tsptest.Length(p, want), want, r.Length, r.Tour)
			}
		}
		return nil
	})
}
