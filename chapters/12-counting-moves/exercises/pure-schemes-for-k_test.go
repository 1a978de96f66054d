package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
)

// mends reports whether an order, applied to k pieces of two cities each,
// makes a tour that has none of the edges between the pieces.
func mends(order []int, k int) bool {
	tour, seen := []int{0, 1}, 0
	for _, piece := range order {
		m := max(piece, -piece)
		if m < 2 || m > k || seen>>m&1 == 1 {
			return false
		}
		seen |= 1 << m
		if piece > 0 {
			tour = append(tour, 2*m-2, 2*m-1)
		} else {
			tour = append(tour, 2*m-1, 2*m-2)
		}
	}
	n := 2 * k
	for i := 1; i < len(tour); i += 2 {
		if a, b := tour[i], tour[(i+1)%len(tour)]; (a+1)%n == b || (b+1)%n == a {
			return false
		}
	}
	return len(tour) == n
}

func TestPureOrders(t *testing.T) {
	exercisetest.Judge(t, "pure-schemes-for-k", slices.Values([]int{2, 3, 4, 5, 6}), func(k int) error {
		got := map[string]bool{}
		for _, order := range PureOrders(k) {
			name := fmt.Sprint(order)
			if !mends(order, k) {
				return fmt.Errorf("K = %d: expected pieces 2 to %d once each with no edge put back, got %s", k, k, name)
			} else if got[name] {
				return fmt.Errorf("K = %d: expected each order once, got %s twice", k, name)
			}
			got[name] = true
		}
		// Count through every list of k−1 numbers from −k to k.
		order := slices.Repeat([]int{-k}, k-1)
		for {
			if mends(order, k) && !got[fmt.Sprint(order)] {
				return fmt.Errorf("K = %d: expected %v among the orders, got %d without it", k, order, len(got))
			}
			m := 0
			for ; m < len(order) && order[m] == k; m++ {
				order[m] = -k
			}
			if m == len(order) {
				return nil
			}
			order[m]++
		}
	})
}
