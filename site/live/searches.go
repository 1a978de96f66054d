package live

import (
	"context"
	"fmt"
	"slices"

	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/plot"
)

// searchScenes show a search, a frame for each thing that it does. Every method
// of the book has one under its own name.
func searchScenes() map[string]func(*tsp.Problem) []frame {
	all := map[string]func(*tsp.Problem) []frame{
		"nearest-neighbor": walk,
		"greedy":           greedy,
		"dont-look-bits":   bits,
		"radius":           circles,
		"neighbor-lists":   lists,
		"champion":         champions,
		"one-tree":         tolls,
	}
	for _, m := range tsp.Methods() {
		if m.Name == "chained-lk" {
			m.Method = tsp.Kicks(200) // few enough to keep up with a drag
		}
		all[m.Name] = func(p *tsp.Problem) []frame { return record(p, m.Method, tsp.Options{}, nil) }
	}
	return all
}

// A film collects frames as a search runs.
type film struct {
	frames []frame
	tour   tsp.Tour
	length tsp.Length
	extra  func() func(*plot.Picture) // draws on every frame, if set
}

// add appends a frame that draws over the tour as it is now.
func (f *film) add(text string, draw func(*plot.Picture)) {
	tour, extra := f.tour, func(*plot.Picture) {}
	if f.extra != nil {
		extra = f.extra()
	}
	f.frames = append(f.frames, func(picture *plot.Picture) string {
		extra(picture.Tour(tour))
		draw(picture)
		return text
	})
}

func showMove(m tsp.Move) func(*plot.Picture) {
	removed, added := slices.Clone(m.Removed), slices.Clone(m.Added)
	return func(picture *plot.Picture) { picture.Edges(plot.Removed, removed...).Edges(plot.Added, added...) }
}

// record films a method from a rough tour: a random one with its worst faults
// mended. If given, direct replaces the method, and may add frames of its own.
func record(p *tsp.Problem, m tsp.Method, opts tsp.Options, direct func(*film, *tsp.Search)) []frame {
	start := improve(p, tsp.RandomTour(p.Size(), 1), tsp.TwoOptBest, tsp.Options{MaxMoves: 9})
	f, loop := &film{tour: start.Tour, length: start.Length}, newLoop(start.Tour)
	f.add(fmt.Sprintf("The first tour has length %d.", f.length), func(*plot.Picture) {})
	opts.OnMove = func(m tsp.Move) {
		loop.apply(m)
		f.tour, f.length = loop.tour(), f.length-m.Gain
		f.add(fmt.Sprintf("A move changes %d edges and gains %d. The length is %d.", len(m.Added), m.Gain, f.length), showMove(m))
	}
	if direct != nil {
		m = func(s *tsp.Search) { direct(f, s) }
	}
	r := improve(p, start.Tour, m, opts)
	f.add(fmt.Sprintf("Finished at length %d, with %d moves made of %s tried.", r.Length, r.Moves, plot.Format(r.Tried)), func(*plot.Picture) {})
	return f.frames
}

func walk(p *tsp.Problem) (frames []frame) {
	t := tsp.NearestNeighbor(p, 0)
	path := append(slices.Clone(t), t[0])
	for i := 1; i < len(path); i++ {
		frames = append(frames, func(picture *plot.Picture) string {
			step := p.Dist(path[i-1], path[i])
			picture.Path(plot.Plain, path[:i]...).Path(plot.Added, path[i-1], path[i]).Mark(plot.Marked, t[0])
			if i == len(t) {
				return fmt.Sprintf("The way home is %d, and the tour %d.", step, p.TourLength(t))
			}
			picture.Circle(path[i-1], float64(step))
			return fmt.Sprintf("The nearest city that is left is %d away.", step)
		})
	}
	return frames
}

func greedy(p *tsp.Problem) (frames []frame) {
	edges := tsp.Greedy(context.Background(), p).Edges()
	slices.SortStableFunc(edges, func(e, f tsp.Edge) int { return int(p.Dist(e.A, e.B) - p.Dist(f.A, f.B)) })
	for i, e := range edges {
		frames = append(frames, func(picture *plot.Picture) string {
			picture.Edges(plot.Plain, edges[:i]...).Edges(plot.Added, e)
			return fmt.Sprintf("The tour's next shortest edge is %d, which makes %d so far.", p.Dist(e.A, e.B), total(p, edges[:i+1]))
		})
	}
	return frames
}

func bits(p *tsp.Problem) []frame {
	return record(p, nil, tsp.Options{}, func(f *film, s *tsp.Search) {
		bits, look := s.DontLookBits(), s.BothCuts(s.EveryCut(s.TryTwoOpt))
		f.extra = func() func(*plot.Picture) {
			awake := slices.DeleteFunc(tsp.Identity(p.Size()), func(c tsp.City) bool { return bits.Asleep[c] })
			return func(picture *plot.Picture) { picture.Mark(plot.Marked, awake...) }
		}
		s.Descend(bits.Guard(func(i tsp.Pos) bool {
			c := s.Tour[i]
			f.add("Looking at the ringed city. The large dots are awake.", func(picture *plot.Picture) { picture.Circle(c, 28) })
			return look(i)
		}))
	})
}

func circles(p *tsp.Problem) []frame {
	all := tsp.NewNeighborLists(p, p.Size())
	return record(p, nil, tsp.Options{}, func(f *film, s *tsp.Search) {
		t, look := s.Tour, s.NearCuts(all, true, s.TryTwoOpt)
		s.Descend(func(i tsp.Pos) bool {
			c, radii := t[i], []tsp.Length{s.Dist(t[i], t[t.Next(i)]), s.Dist(t[i], t[t.Prev(i)])}
			var inside []tsp.City
			for _, n := range all.Of(c) {
				if n.Dist < slices.Max(radii) {
					inside = append(inside, n.City)
				}
			}
			f.add(fmt.Sprintf("Cities inside this one's two circles: %d.", len(inside)), func(picture *plot.Picture) {
				picture.Circle(c, float64(radii[0])).Circle(c, float64(radii[1])).Mark(plot.Marked, inside...)
			})
			return look(i)
		})
	})
}

func lists(p *tsp.Problem) []frame {
	near := tsp.NewNeighborLists(p, 4)
	return record(p, nil, tsp.Options{}, func(f *film, s *tsp.Search) {
		look := s.NearCuts(near, false, s.TryTwoOpt)
		s.Descend(s.DontLookBits().Guard(func(i tsp.Pos) bool {
			c := s.Tour[i]
			f.add("The ringed city tries only the four on its list.", func(picture *plot.Picture) {
				for _, n := range near.Of(c) {
					picture.Line(plot.Marked, p.Points()[c], p.Points()[n.City]).Mark(plot.Marked, n.City)
				}
				picture.Circle(c, 28)
			})
			return look(i)
		}))
	})
}

func champions(p *tsp.Problem) []frame {
	return record(p, nil, tsp.Options{}, func(f *film, s *tsp.Search) {
		s.Options.OnChampion = func(m tsp.Move) {
			f.add(fmt.Sprintf("A new champion would gain %d, so a pair must now be worth more than %d.", m.Gain, m.Gain/3), showMove(m))
		}
		tsp.PureThreeOptHeap(s)
	})
}

func tolls(p *tsp.Problem) (frames []frame) {
	best := improve(p, tsp.Greedy(context.Background(), p), tsp.Kicks(200), tsp.Options{})
	for _, steps := range []int{0, 2, 3, 5, 8, 12, 20, 40, 80, 200} {
		frames = append(frames, func(picture *plot.Picture) string {
			tree, bound := tsp.OneTree(p, best.Tour, steps)
			picture.Edges(plot.Plain, tree...).MarkBranches(tree)
			return fmt.Sprintf("After %d steps the bound is %d. The best tour found is %d.", steps, bound, best.Length)
		})
	}
	return frames
}
