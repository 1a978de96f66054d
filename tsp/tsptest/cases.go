// Package tsptest helps to test and judge methods for the travelling salesman
// problem. It has awkward problems to try them on, brute-force oracles that
// share no code with package tsp's searches, and the book's standard experiment.
//
// It is for tests, examples and figures, so it panics on bad arguments.
package tsptest

import (
	"fmt"
	"iter"
	"math/rand/v2"

	"github.com/shortertours/shortertours/tsp"
)

// A Case is a problem with a tour to start from.
type Case struct {
	Name    string
	Problem *tsp.Problem
	Start   tsp.Tour
}

// String describes the case fully enough to work it by hand, if it is small.
func (c Case) String() string {
	text := fmt.Sprintf("%s, from the tour %v", c.Name, c.Start)
	n := c.Problem.Size()
	if n > 10 {
		return text
	}
	text += ", with the distances"
	for a := range tsp.City(n) {
		text += "\n"
		for b := range tsp.City(n) {
			text += fmt.Sprintf("%8d", c.Problem.Dist(a, b))
		}
	}
	return text
}

var kinds = []struct {
	name string
	make func(n int, seed uint64) *tsp.Problem
}{
	{"uniform", tsp.Uniform},
	{"clustered", tsp.Clustered},
	{"non-metric", tsp.RandomMatrix},
	{"tied", tied},
	{"duplicate", onGrid(4, 4)},
	{"collinear", onGrid(50, 1)},
	{"coincident", onGrid(1, 1)},
}

// tied has only the distances 0, 1 and 2.
func tied(n int, seed uint64) *tsp.Problem {
	random := rand.New(rand.NewPCG(seed, 1))
	return Must(tsp.FromDistances(n, func(_, _ tsp.City) tsp.Length { return tsp.Length(random.IntN(3)) }))
}

func onGrid(width, height int) func(int, uint64) *tsp.Problem {
	return func(n int, seed uint64) *tsp.Problem {
		random := rand.New(rand.NewPCG(seed, 2))
		points := make([]tsp.Point, n)
		for i := range points {
			points[i] = tsp.Point{X: float64(10 * random.IntN(width)), Y: float64(10 * random.IntN(height))}
		}
		return Must(tsp.FromPoints(points, tsp.Euclidean))
	}
}

// Cases yields a few hundred seeded problems of 1 to most cities, smallest
// first, each with a random tour. They are uniform, clustered, non-metric, full
// of ties and zeros, with cities on top of each other, and all on a line.
func Cases(most int) iter.Seq[Case] {
	return func(yield func(Case) bool) {
		for n := 1; n <= most; n = next(n, most) {
			seeds := uint64(4)
			if n > 12 {
				seeds = 1
			}
			for _, kind := range kinds {
				for seed := range seeds {
					seed += uint64(100 * n)
					name := fmt.Sprintf("a %s problem of size %d (seed %d)", kind.name, n, seed)
					if !yield(Case{name, kind.make(n, seed), tsp.RandomTour(n, seed)}) {
						return
					}
				}
			}
		}
	}
}

// next steps through every size up to 12, and then by halves, ending on most.
func next(n, most int) int {
	if n < 12 || n == most {
		return n + 1
	}
	return min(n+n/2, most)
}

// Plane returns the Euclidean problem with cities at x0, y0, x1, y1 and so on.
func Plane(coordinates ...float64) *tsp.Problem {
	points := make([]tsp.Point, (len(coordinates)+1)/2)
	for i := range points {
		points[i] = tsp.Point{X: coordinates[2*i], Y: coordinates[2*i+1]}
	}
	return Must(tsp.FromPoints(points, tsp.Euclidean))
}

// Must returns value, and panics if there is an error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
