package live

import "github.com/shortertours/shortertours/tsp"

// A loop follows a search by its moves alone. It holds each city's two neighbours.
type loop [][2]tsp.City

func newLoop(t tsp.Tour) loop {
	l := make(loop, len(t))
	for i, c := range t {
		l[c] = [2]tsp.City{t[t.Prev(tsp.Pos(i))], t[t.Next(tsp.Pos(i))]}
	}
	return l
}

func (l loop) apply(m tsp.Move) {
	replace := func(c, old, with tsp.City) {
		if l[c][0] == old {
			l[c][0] = with
		} else {
			l[c][1] = with
		}
	}
	for _, e := range m.Removed {
		replace(e.A, e.B, -1)
		replace(e.B, e.A, -1)
	}
	for _, e := range m.Added {
		replace(e.A, -1, e.B)
		replace(e.B, -1, e.A)
	}
}

func (l loop) tour() tsp.Tour {
	t := make(tsp.Tour, len(l))
	for i, before := 1, l[0][0]; i < len(t); i, before = i+1, t[i-1] {
		t[i] = l[t[i-1]][0] ^ l[t[i-1]][1] ^ before
	}
	return t
}
