package exercises

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
)

// rearrange applies an order to a row of pieces that starts at piece 2.
// It returns nil if the order names a piece that is not there.
func rearrange(row, order []int) (result []int) {
	for _, piece := range order {
		m := max(piece, -piece)
		if m < 2 || m-2 >= len(row) {
			return nil
		}
		result = append(result, piece/m*row[m-2])
	}
	return result
}

func TestUndoOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(14, 1))
	var orders [][]int
	for k := range 400 {
		order := random.Perm(1 + k/50)
		for m := range order {
			order[m] = (order[m] + 2) * (1 - 2*random.IntN(2))
		}
		orders = append(orders, order)
	}
	exercisetest.Judge(t, "undo-scheme", slices.Values(orders), func(order []int) error {
		var want []int
		for m := range order {
			want = append(want, m+2)
		}
		given := slices.Clone(order)
		undo := UndoOrder(given)
		if !slices.Equal(given, order) {
			return fmt.Errorf("the order that you were given has become %v; leave it as it is", given)
		} else if got := rearrange(order, undo); !slices.Equal(got, want) {
			return fmt.Errorf("expected an order that brings the pieces back to %v, got %v, which gives %v", want, undo, got)
		}
		return nil
	})
}
