package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestShiftWithinRadius(t *testing.T) {
	p := tsp.Uniform(300, 1)
	large := tsptest.Case{Name: "300 uniform cities", Problem: p, Start: tsp.NearestNeighbor(p, 0)}
	cases := append(slices.Collect(tsptest.Cases(20)), large)
	exercisetest.Judge(t, "shift-within-radius", slices.Values(cases), func(c tsptest.Case) error {
		if c.Problem != p {
			return tsptest.Exactly(tsptest.SegmentShifts(1)).Check(c, ShiftWithinRadius)
		}
		r, err := tsptest.Audit(c, ShiftWithinRadius, tsp.Options{}, nil)
		if err != nil {
			return err
		} else if r.Tried > 20_000 {
			return fmt.Errorf("expected at most 20000 moves tried, got %d", r.Tried)
		} else if more := tsptest.Run(p, r.Tour, tsp.NodeShift); more.Moves > 0 {
			return fmt.Errorf("expected no shift to be left, but plain node shift gains %d more", r.Length-more.Length)
		}
		return nil
	})
}
