package bench

import (
	"fmt"
	"math"

	"github.com/shortertours/shortertours/tsp"
	"github.com/shortertours/shortertours/tsp/plot"
	"github.com/shortertours/shortertours/tsp/tsptest"
)

// speedUps compares the methods of Part III with plain 2-opt.
func (b *bench) speedUps() error {
	names := []string{"2opt-first", "2opt-dlb", "2opt-radius-simple", "2opt-radius", "2opt-radius-dlb", "2opt-radius-dlb-x1",
		"2opt-neighbors", "2opt-neighbors-radius", "2opt-neighbors-dlb"}
	for _, n := range []int{b.size(1000), b.size(10_000)} {
		p := tsp.Uniform(n, 1)
		start := tsp.NearestNeighbor(p, 0)
		table := plot.NewTable(plot.Format(n)+" cities", "Moves tried", "Seconds", "Times as fast", "Length")
		var plain, plainLength float64
		for _, name := range names {
			b.progress("%s on %d cities", name, n)
			var r tsp.Result
			least := math.Inf(1)
			for round := 0; round < 3 && b.ctx.Err() == nil; round++ {
				var seconds float64
				r, seconds = tsptest.Time(p, start, method(name))
				least = min(least, seconds)
			}
			if name == names[0] {
				plain, plainLength = least, float64(r.Length)
			}
			table.Row(name, r.Tried, digits(least), fmt.Sprintf("%.1f", plain/least), 100*float64(r.Length)/plainLength)
		}
		if b.ctx.Err() != nil {
			return b.ctx.Err()
		}
		b.printf("\n%s", table)
	}
	return nil
}

var kinds = []struct {
	name, koptFlag string
	generate       func(int, uint64) *tsp.Problem
}{
	{"points", "-RE", tsp.Uniform},
	{"matrix", "-RU", tsp.RandomMatrix},
}

// growth fits exponents to the cost of one best move on a random tour.
func (b *bench) growth() error {
	sizes := []int{250, 500, 1000, 2000, 4000}
	header := []string{"Moves tried"}
	for i := range sizes {
		sizes[i] = b.size(sizes[i])
		header = append(header, plot.Format(sizes[i]))
	}
	table := plot.NewTable(append(header, "Exponent", "Exponent of time")...)
	for _, name := range []string{"pure3-heap", "pure3-sequential"} {
		for _, kind := range kinds {
			if b.progress("%s on %s", name, kind.name); b.ctx.Err() != nil {
				return b.ctx.Err()
			}
			g := tsptest.FirstMoves(method(name), kind.generate, sizes, 10)
			row := []any{name + ", " + kind.name}
			for _, tried := range g.Tried {
				row = append(row, int64(tried))
			}
			table.Row(append(row, digits(tsptest.Exponent(sizes, g.Tried)), digits(tsptest.Exponent(sizes, g.Seconds)))...)
		}
	}
	b.printf("\n%s", table)
	return nil
}

// bestMove times whole steepest descents beside the smart force of KoptLS.
func (b *bench) bestMove() error {
	kopt, hasKopt := b.peer("KoptLS")
	n := b.size(1000)
	for _, kind := range kinds {
		file, err := b.save(kind.name, kind.generate(n, 1))
		if err != nil {
			return err
		}
		table := plot.NewTable(fmt.Sprintf("%s cities, %s", plot.Format(n), kind.name), "Moves made", "Moves tried", "Seconds", "Times as fast as KoptLS")
		var peer measurement
		if hasKopt {
			if peer, err = b.koptLS(kopt, kind.koptFlag, n); err != nil {
				return err
			}
			table.Row("KoptLS, smart force", peer.Moves, peer.Tried, digits(peer.seconds), "1.00")
		}
		for _, run := range [][]string{{"pure3-heap", "0"}, {"pure3-sequential", "0"}, {"pure3-brute", "1"}} {
			m, err := b.solve(file, "--start=random", "--method="+run[0], "--max-moves="+run[1])
			if err != nil {
				return err
			}
			ratio := "–"
			if run[1] == "1" {
				run[0] += ", one move"
			} else if hasKopt {
				ratio = digits(peer.seconds / m.seconds)
			}
			table.Row(run[0], m.Moves, m.Tried, digits(m.seconds), ratio)
		}
		b.printf("\n%s", table)
	}
	n = b.size(10_000)
	file, err := b.save("large", tsp.Uniform(n, 1))
	if err != nil {
		return err
	}
	m, err := b.solve(file, "--start=nearest", "--method=3opt-sequential")
	if err == nil {
		b.printf("\n3opt-sequential on %s points, from a nearest-neighbour tour: %s moves in %s s and %.0f MB.\n",
			plot.Format(n), plot.Format(m.Moves), digits(m.seconds), m.megabytes)
	}
	return err
}

func (b *bench) koptLS(path, kind string, n int) (measurement, error) {
	m, err := b.run(path, kind, fmt.Sprint(n), "-A3", "1")
	if err != nil {
		return m, err
	}
	moves, _ := m.number(`Total steps executed\s+(\d+)`)
	tried, err := m.number(`Total move evals\s+(\d+)`)
	m.Moves, m.Tried = int64(moves), int64(tried)
	return m, err
}
