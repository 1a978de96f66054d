package tsptest

import (
	"fmt"
	"iter"
	"slices"

	"github.com/shortertours/shortertours/tsp"
)

// atSelections returns the Neighborhood of the tours that build makes at each
// i < j < k of which no two are adjacent round the tour.
func atSelections(build func(t tsp.Tour, i, j, k int) []tsp.Tour) Neighborhood {
	return func(t tsp.Tour) iter.Seq[tsp.Tour] {
		return func(yield func(tsp.Tour) bool) {
			for k := range t {
				for j := range k - 1 {
					for i := max(0, k+2-len(t)); i < j-1; i++ {
						for _, u := range build(t, i, j, k) {
							if !yield(u) {
								return
							}
						}
					}
				}
			}
		}
	}
}

// PureThreeOptMoves is the Neighborhood of true 3-opt moves: three edges that do
// not touch give way to three others.
func PureThreeOptMoves(t tsp.Tour) iter.Seq[tsp.Tour] {
	return atSelections(func(t tsp.Tour, i, j, k int) []tsp.Tour {
		a, b, c := slices.Concat(t[k+1:], t[:i+1]), t[i+1:j+1], t[j+1:k+1]
		return []tsp.Tour{
			slices.Concat(a, c, b),
			slices.Concat(a, Reversed(b), Reversed(c)),
			slices.Concat(a, c, Reversed(b)),
			slices.Concat(a, Reversed(c), b),
		}
	})(t)
}

// SpecialMoves is the Neighborhood of the five special moves of chapter 14.
func SpecialMoves(t tsp.Tour) iter.Seq[tsp.Tour] {
	return atSelections(func(t tsp.Tour, i, j, k int) []tsp.Tour {
		a, b, c := slices.Concat(t[k+1:], t[:i]), t[i+1:j], t[j+1:k]
		x, y, z := t[i:i+1], t[j:j+1], t[k:k+1]
		return []tsp.Tour{
			slices.Concat(a, y, b, z, c, x),
			slices.Concat(a, z, b, x, c, y),
			slices.Concat(a, z, Reversed(b), y, Reversed(c), x),
			slices.Concat(a, Reversed(c), b, z, x, y),
			slices.Concat(a, y, b, x, z, Reversed(c)),
		}
	})(t)
}

// Steepest is the claim of a method that always makes the best move of this
// kind, for problems small enough to check that.
func Steepest(kind Neighborhood) Claim {
	return Claim{Cities: 14, Exhausts: []Neighborhood{kind}, Steepest: true}
}

// Agree audits a method on a case, and checks that each of its moves gains as
// much as the first move of a slower method would, and that it stops no sooner.
func Agree(c Case, fast, slow tsp.Method) error {
	best := func(t tsp.Tour) tsp.Length {
		return Length(c.Problem, t) - RunWith(c.Problem, t, tsp.Options{MaxMoves: 1}, slow).Length
	}
	r, err := Audit(c, fast, tsp.Options{}, func(before tsp.Tour, m tsp.Move) error {
		if want := best(before); want != m.Gain {
			return fmt.Errorf("it gains %d, but the best move gains %d", m.Gain, want)
		}
		return nil
	})
	if err == nil && best(r.Tour) > 0 {
		err = fmt.Errorf("it stopped at %v, which can be improved", r.Tour)
	}
	return err
}
