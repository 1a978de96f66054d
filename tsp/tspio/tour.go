package tspio

import (
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/shortertours/shortertours/tsp"
)

// ReadTour reads a tour of the instance: a TSPLIB tour file, or just the numbers
// of the cities, from 1. The first city may come again at the end. The name is
// for messages.
func (in *Instance) ReadTour(r io.Reader, name string) (tsp.Tour, error) {
	l, err := newLines(r, name)
	if err != nil {
		return nil, err
	}
	t := tourReader{lines: l, seen: make([]int32, in.Problem.Size())}
	for l.next() && firstWord(l.text) != "EOF" {
		if endsSection(l.text) {
			err = t.header()
		} else {
			err = t.cities()
		}
		if err != nil {
			return nil, err
		}
	}
	if c := slices.Index(t.seen, 0); c >= 0 || l.err != nil {
		return nil, l.fail("the tour misses city %d", c+1)
	}
	return t.tour, nil
}

type tourReader struct {
	*lines
	tour          tsp.Tour
	seen          []int32 // the line on which each city came
	closed, ended bool
}

func (t *tourReader) header() error {
	t.skip()
	switch key, value := keyword(t.text); {
	case key == "TYPE" && firstWord(value) != "TOUR":
		return t.fail("TYPE is %s, and a tour file has TYPE TOUR", quote(value))
	case key == "DIMENSION":
		// A writer that repeats the first city may count it twice.
		if n, _ := strconv.Atoi(firstWord(value)); n != len(t.seen) && n != len(t.seen)+1 {
			return t.fail("DIMENSION is %s, but the problem has %d cities", quote(value), len(t.seen))
		}
	case key == "TOUR_SECTION":
		t.text = value
		return t.cities()
	case strings.HasSuffix(key, "_SECTION"):
		return t.fail("%s does not belong in a tour file", quote(key))
	}
	return nil
}

func (t *tourReader) cities() error {
	n, before := len(t.seen), len(t.tour)
	for field := range strings.FieldsFuncSeq(t.text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`,;[]"`, r) }) {
		switch id, err := strconv.Atoi(field); {
		case field == "EOF" || id == -1:
			t.ended = true
		case err != nil:
			return t.fail("expected a city's number, found %s", quote(field))
		case t.ended:
			return t.fail("a second tour starts here; give one at a time")
		case id < 1 || id > n:
			return t.fail("there is no city %d: the cities are numbered from 1 to %d", id, n)
		case len(t.tour) == n && !t.closed && tsp.City(id-1) == t.tour[0]:
			t.closed = true
		case t.seen[id-1] > 0:
			return t.fail("the tour visits city %d again, after line %d", id, t.seen[id-1])
		default:
			t.tour, t.seen[id-1] = append(t.tour, tsp.City(id-1)), int32(t.number)
		}
	}
	if len(t.tour) == before {
		t.skip()
	}
	return nil
}
