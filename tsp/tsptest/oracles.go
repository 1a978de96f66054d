package tsptest

import (
	"iter"
	"slices"

	"github.com/shortertours/shortertours/tsp"
)

// Length adds up a tour's edges.
func Length(p *tsp.Problem, t tsp.Tour) tsp.Length {
	var total tsp.Length
	for i := range t {
		total += p.Dist(t[i], t[(i+1)%len(t)])
	}
	return total
}

// Orders yields every order of n cities that starts with city 0. It reuses the
// slice.
func Orders(n int) iter.Seq[tsp.Tour] {
	return func(yield func(tsp.Tour) bool) {
		t := tsp.Identity(n)
		var fill func(k int) bool
		fill = func(k int) bool {
			if k >= n {
				return yield(t)
			}
			for i := k; i < n; i++ {
				t[k], t[i] = t[i], t[k]
				if !fill(k + 1) {
					return false
				}
				t[k], t[i] = t[i], t[k]
			}
			return true
		}
		fill(1)
	}
}

// Optimum returns a shortest tour by measuring them all. It is for about ten
// cities at most.
func Optimum(p *tsp.Problem) tsp.Tour {
	best := tsp.Identity(p.Size())
	least := Length(p, best)
	for t := range Orders(p.Size()) {
		if length := Length(p, t); length < least {
			best, least = slices.Clone(t), length
		}
	}
	return best
}

// A Neighborhood yields every tour that one move makes from t. Those of this
// package build each tour afresh from slices, and may yield it more than once.
type Neighborhood func(t tsp.Tour) iter.Seq[tsp.Tour]

// BestNeighbor returns the shortest tour that one move makes from t, with its
// gain. If no move gains, it returns t and 0.
func BestNeighbor(p *tsp.Problem, t tsp.Tour, kinds ...Neighborhood) (best tsp.Tour, gain tsp.Length) {
	best, length := t, Length(p, t)
	for _, neighbors := range kinds {
		for u := range neighbors(t) {
			if g := length - Length(p, u); g > gain {
				best, gain = u, g
			}
		}
	}
	return best, gain
}

// Reversed returns a copy of part of a tour, backwards.
func Reversed(part tsp.Tour) tsp.Tour {
	part = slices.Clone(part)
	slices.Reverse(part)
	return part
}

// TwoOptMoves is the Neighborhood of tours with one segment reversed.
func TwoOptMoves(t tsp.Tour) iter.Seq[tsp.Tour] {
	return func(yield func(tsp.Tour) bool) {
		for j := range len(t) + 1 {
			for i := range j {
				if !yield(slices.Concat(t[:i], Reversed(t[i:j]), t[j:])) {
					return
				}
			}
		}
	}
}

// NodeSwaps is the Neighborhood of tours with two cities exchanged.
func NodeSwaps(t tsp.Tour) iter.Seq[tsp.Tour] {
	return func(yield func(tsp.Tour) bool) {
		for j := range t {
			for i := range j {
				u := slices.Clone(t)
				if u[i], u[j] = u[j], u[i]; !yield(u) {
					return
				}
			}
		}
	}
}

// SegmentShifts returns the Neighborhood of tours with a segment of at most so
// many cities moved elsewhere, the same way round.
func SegmentShifts(most int) Neighborhood {
	return func(t tsp.Tour) iter.Seq[tsp.Tour] {
		return func(yield func(tsp.Tour) bool) {
			for first := range t {
				u := slices.Concat(t[first:], t[:first])
				for size := 1; size <= most; size++ {
					for to := size + 1; to < len(u); to++ {
						if !yield(slices.Concat(u[size:to], u[:size], u[to:])) {
							return
						}
					}
				}
			}
		}
	}
}

// ThreeOptMoves is the Neighborhood of tours that lack at most three of t's
// edges.
func ThreeOptMoves(t tsp.Tour) iter.Seq[tsp.Tour] {
	return func(yield func(tsp.Tour) bool) {
		for k := range len(t) + 1 {
			for j := range k {
				for i := 1; i < j; i++ {
					for _, b := range []tsp.Tour{t[i:j], Reversed(t[i:j])} {
						for _, c := range []tsp.Tour{t[j:k], Reversed(t[j:k])} {
							if !yield(slices.Concat(t[:i], b, c, t[k:])) || !yield(slices.Concat(t[:i], c, b, t[k:])) {
								return
							}
						}
					}
				}
			}
		}
	}
}
