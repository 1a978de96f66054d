package tspio

import (
	"slices"
	"strings"

	"github.com/shortertours/shortertours/tsp"
)

// A shape says where the distances are in a table.
type shape struct {
	n           int
	first       int // the sample's first row of distances
	skip        int // 1 if each row starts with a label
	labels      []string
	labelsMatch bool // the rows and columns have the same labels
}

// matrixShape reports whether the sample, whose first row with numbers is given,
// is the start of a square of distances. Labels may be numbers too, so it goes by
// where the diagonal lies.
func matrixShape(sample []row, numeric int) (best shape, ok bool) {
	most := 0
	for first := max(numeric-2, 0); first < min(numeric+2, len(sample)); first++ {
		for skip := range 2 {
			if s, score := tryShape(sample, numeric, first, skip); score > most {
				best, most = s, score
			}
		}
	}
	return best, most > 0
}

func tryShape(sample []row, numeric, first, skip int) (s shape, score int) {
	data := slices.DeleteFunc(slices.Clone(sample[first:]), row.isComment)
	if len(data) == 0 {
		return s, 0
	}
	s = shape{n: width(data[0].cells) - skip, first: first, skip: skip}
	if s.n < 1 || slices.ContainsFunc(data[0].cells[skip+1:skip+s.n], func(cell string) bool { return !looksNumeric(cell) && cell != "" }) {
		return s, 0
	}
	if first > 0 {
		above := sample[first-1].cells
		if width(above) == s.n || width(above) == s.n+1 && !looksNumeric(above[0]) {
			s.labels = above[width(above)-s.n : width(above)]
		} else if first > numeric {
			return s, 0 // a row of numbers would go unread
		}
	}
	zeros, same, matches, listed, rows := 0, 0, 0, 0, min(len(data), s.n)
	for i, x := range data[:rows] {
		if skip+i >= len(x.cells) {
			continue
		}
		if r, isNumber := readNumber(x.cells[skip+i]); isNumber && r.value == 0 || strings.Trim(x.cells[skip+i], "-–") == "" {
			zeros++
		}
		if x.cells[skip+i] == data[0].cells[skip] {
			same++
		}
		if skip == 1 && s.labels != nil && x.cells[0] == s.labels[i] {
			matches++
		}
		if skip == 1 && !looksNumeric(x.cells[0]) && slices.Contains(s.labels, x.cells[0]) {
			listed++
		}
	}
	s.labelsMatch = matches == rows && len(data) <= s.n
	switch {
	case s.labelsMatch:
		score = 400
	case listed == rows && rows > 2: // in another order, or with a column to spare
		score = 300
	case s.n == 2 && (s.labels == nil || skip == 1) || s.n < 2 || s.n <= 3 && len(data) != s.n:
		return s, 0 // two or three numbers in a row are a point
	case zeros == rows:
		score = 200
	case s.n >= 4 && same == rows && rows > 1:
		score = 100
	case s.n >= 4 && 2*zeros > rows:
		score = 50
	default:
		return s, 0
	}
	if len(data) == s.n {
		score += 20
	}
	return s, score - 2*first - skip
}

// readMatrix keeps the distances above the diagonal, and checks those below it.
func (t *table) readMatrix(s shape) error {
	if t.override != nil {
		return t.failAt(0, "--metric is for points, and this file gives distances")
	} else if s.n > tsp.MaxStored {
		return t.failAt(t.ahead[s.first].line, "this row has %d distances, and the limit for a matrix is %d cities", s.n, tsp.MaxStored)
	}
	index := func(a, b int) int { return a*s.n - a*(a+1)/2 + b - a - 1 }
	values, a := newNumbers(), 0
	t.in.Labels = slices.Clone(s.labels)
	for x := range t.from(s.first) {
		switch {
		case a == s.n:
			return t.failAt(x.line, "a matrix with %d columns must have %d rows, and this is one more", s.n, s.n)
		case width(x.cells) > s.skip+s.n || len(x.cells) < s.skip+s.n && (a < s.n-1 || len(x.cells) < s.skip+a):
			return t.failAt(x.line, "expected %d distances in this row, found %d", s.n, max(width(x.cells)-s.skip, 0))
		case s.skip == 1 && s.labels == nil:
			t.in.Labels = append(t.in.Labels, strings.Clone(x.cells[0]))
		case s.skip == 1 && x.cells[0] != s.labels[a] && slices.Contains(s.labels, x.cells[0]):
			return t.failAt(x.line, "row %d is %s, but column %[1]d is %[3]s; put them in the same order", a+1, quote(x.cells[0]), quote(s.labels[a]))
		}
		for b, cell := range x.cells[s.skip:min(len(x.cells), s.skip+s.n)] {
			switch d, ok := readNumber(cell); {
			case a == b:
			case !ok:
				return t.failAt(x.line, "the distance from %s to %s should be a finite number, not %s", t.in.describe(a), t.in.describe(b), quote(cell))
			case d.value < 0:
				return t.failAt(x.line, "the distance from %s to %s is negative: %s", t.in.describe(a), t.in.describe(b), cell)
			case b > a:
				values.add(d, cell, x.line)
			case d.value != values.values[index(b, a)]:
				return t.failAt(x.line, "the matrix is not symmetric: from %s to %s is %v, but back is %v",
					t.in.describe(b), t.in.describe(a), values.values[index(b, a)], d.value)
			}
		}
		a++
	}
	if t.err != nil || a < s.n {
		return t.fail("a matrix with %d columns must have %d rows, but this ends after %d", s.n, s.n, a)
	}
	if err := values.settle(t.rows, t.decimal, false); err != nil {
		return err
	}
	if err := t.in.setMatrix(s.n, func(a, b int) float64 { return values.values[index(a, b)] }); err != nil {
		return t.failAt(0, "%v", err)
	}
	t.in.Summary = "a matrix of distances"
	return nil
}
