package live

import (
	"fmt"
	"math"

	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/plot"
)

// A variant is one way to change the tour 0, 1, 2, ...
type variant struct {
	name string
	make tsp.Method
}

// moveScenes show a move, and what it gains wherever the cities are.
func moveScenes() map[string]scene {
	var eight []variant
	for _, r := range []tsp.Reconnection{0, 1, 2, 4, 3, 6, 5, 7} {
		eight = append(eight, variant{r.String(), func(s *tsp.Search) { s.MakeThreeOpt(1, 4, 7, r, 0) }})
	}
	schemes := func(all []tsp.Scheme, at tsp.Selection) (variants []variant) {
		for _, r := range all {
			variants = append(variants, variant{"Scheme " + r.Name, func(s *tsp.Search) { s.MakeScheme(r, at) }})
		}
		return variants
	}
	crossed, swapped, strayed, shifted := oval(7), oval(8), oval(8), oval(9)
	crossed[2], crossed[3], crossed[4], crossed[5] = crossed[5], crossed[4], crossed[3], crossed[2]
	swapped[2], swapped[6] = swapped[6], swapped[2]
	strayed[2] = tsp.Point{X: 330, Y: 330}
	shifted[2], shifted[3], shifted[4] = tsp.Point{X: 400, Y: 200}, tsp.Point{X: 330, Y: 290}, tsp.Point{X: 360, Y: 390}
	return map[string]scene{
		"two-opt":       moveScene(crossed, " ab  cd", variant{"The 2-opt move", reversals(2, 5)}),
		"node-swap":     moveScene(swapped, " axb cyd", variant{"The swap", reversals(2, 6, 3, 5)}),
		"node-shift":    moveScene(strayed, " axb  cd", variant{"The shift", reversals(2, 6, 2, 5)}),
		"segment-shift": moveScene(shifted, " ab cd ef", variant{"The shift", reversals(2, 4, 5, 7, 2, 7)}),
		"two-half-opt": moveScene(oval(8), " ab   cd",
			variant{"The 2-opt move", reversals(2, 6)}, variant{"Shifting b", reversals(2, 6, 2, 5)}, variant{"Shifting c", reversals(6, 1, 6, 0)}),
		"three-opt":       moveScene(oval(9), "A  B  C", eight...),
		"pure-schemes":    moveScene(oval(9), " i  j  k", schemes(tsp.PureSchemes(), tsp.Selection{1, 4, 7})...),
		"special-schemes": moveScene(oval(12), " i B j C k A", schemes(tsp.SpecialSchemes(), tsp.Selection{1, 5, 9})...),
	}
}

func oval(n int) []tsp.Point {
	points := plot.Ring(n)
	for i, p := range points {
		points[i] = tsp.Point{X: math.Round(corner.X * (0.5 + p.X/2300)), Y: math.Round(corner.Y * (0.5 + p.Y/2100))}
	}
	return points
}

// reversals returns the move that reverses from ends[0] to ends[1], then from
// ends[2] to ends[3], and so on.
func reversals(ends ...tsp.Pos) tsp.Method {
	return func(s *tsp.Search) {
		for k := 0; k < len(ends); k += 2 {
			s.Reverse(ends[k], ends[k+1])
		}
	}
}

// moveScene has a frame for each variant. City i is labelled with letters[i].
func moveScene(points []tsp.Point, letters string, variants ...variant) scene {
	return scene{points, func(p *tsp.Problem) (frames []frame) {
		for _, v := range variants {
			frames = append(frames, func(picture *plot.Picture) string {
				before := tsp.Identity(p.Size())
				after := improve(p, before, v.make, tsp.Options{}).Tour
				picture.Change(before, after)
				for c, letter := range letters {
					if letter != ' ' {
						picture.Label(tsp.City(c), string(letter))
					}
				}
				removed, added := total(p, plot.Missing(before, after)), total(p, plot.Missing(after, before))
				return fmt.Sprintf("%s removes %d and adds %d: %s.", v.name, removed, added, verdict(removed-added))
			})
		}
		return frames
	}}
}

func total(p *tsp.Problem, edges []tsp.Edge) (sum tsp.Length) {
	for _, e := range edges {
		sum += p.Dist(e.A, e.B)
	}
	return sum
}

func verdict(gain tsp.Length) string {
	switch {
	case gain > 0:
		return fmt.Sprint("it gains ", gain)
	case gain < 0:
		return fmt.Sprint("it loses ", -gain)
	}
	return "no change"
}
