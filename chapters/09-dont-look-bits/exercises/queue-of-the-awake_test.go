package exercises

import (
	"fmt"
	"slices"
	"testing"

	"github.com/shortertours/shortertours/tools/exercisetest"
	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

func TestQueueOfTheAwake(t *testing.T) {
	exercisetest.Judge(t, "queue-of-the-awake", tsptest.Cases(30), func(c tsptest.Case) error {
		if err := followQueue(c, 0); err != nil {
			return err
		}
		return followQueue(c, 2)
	})
}

// A wrongLook is the panic that ends a descent at its first mistake.
type wrongLook struct{ error }

// followQueue checks every look of a descent against the rules.
func followQueue(c tsptest.Case, maxMoves int64) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case wrongLook:
			err = r.error
		default:
			panic(r)
		}
	}()
	// Each group woke together, so its cities may come in any order.
	var groups [][]tsp.City
	for _, city := range c.Start {
		groups = append(groups, []tsp.City{city})
	}
	looks, stopped := 0, false
	_, err = tsptest.Audit(c, func(s *tsp.Search) {
		try := s.BothCuts(s.EveryCut(s.TryTwoOpt))
		DescendByQueue(s, func(city tsp.City) {
			switch looks++; {
			case s.Stopped():
				panic(wrongLook{fmt.Errorf("look %d: expected no more looks once s.Stopped() is true, got one at city %d", looks, city)})
			case len(groups) == 0:
				panic(wrongLook{fmt.Errorf("look %d: expected no more looks, since all are asleep; got one at city %d", looks, city)})
			case !slices.Contains(groups[0], city):
				panic(wrongLook{fmt.Errorf("look %d: expected a city from %v, which has waited longest; got %d", looks, groups[0], city)})
			}
			groups[0] = slices.DeleteFunc(groups[0], func(x tsp.City) bool { return x == city })
			before := s.Tour.Edges()
			if try(tsp.Pos(slices.Index(s.Tour, city))) {
				after, waiting := s.Tour.Edges(), slices.Concat(groups...)
				var woken []tsp.City
				for _, e := range before {
					if !slices.Contains(after, e) {
						woken = append(woken, e.A, e.B)
					}
				}
				groups = append(groups, slices.DeleteFunc(woken, func(x tsp.City) bool { return slices.Contains(waiting, x) }))
			}
			groups = slices.DeleteFunc(groups, func(g []tsp.City) bool { return len(g) == 0 })
		})
		stopped = s.Stopped()
	}, tsp.Options{MaxMoves: maxMoves}, nil)
	if err == nil && !stopped && len(groups) > 0 {
		return fmt.Errorf("expected a look at each of %v, but you returned after %d looks", slices.Concat(groups...), looks)
	}
	return err
}
